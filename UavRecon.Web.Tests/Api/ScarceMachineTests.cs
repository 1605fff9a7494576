using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Tests.Api;

/// <summary>The real program on a machine that runs out of memory or of disk.</summary>
public class ScarceMachineTests
{
    private const int Megabyte = 1 << 20;

    [Fact]
    public async Task Under_a_heap_of_512_MB_files_at_the_limits_are_taken_and_those_beyond_are_refused()
    {
        using var scratch = new Scratch();
        var token = await TokenAsync(scratch.Folder);
        var cap = ("DOTNET_GCHeapHardLimit", $"{512 * Megabyte:X}");
        using var server = await ServerProcess.StartAsync(scratch.Folder, launcher: null, cap);
        using var client = server.Client(token);
        var mostSites = ScenarioFile.Write(ScenarioGenerator.Grow(Samples.Zhengzhou, Limits.Sites, 1));
        var mostRows = Enumerable.Range(0, 50_000).Select(row => $"Site {row},{34 + (row / 1e5):F5},113.5");
        var denseJson = $"{{\"sites\":[{new StringBuilder().Insert(0, "0,", 15 * Megabyte)}0]}}";

        await ExpectAsync("/api/scenarios", new StringContent(mostSites), HttpStatusCode.Created, "id");
        var list = new StringContent("name,lat,lon\n" + string.Join('\n', mostRows));
        await ExpectAsync("/api/import?datum=wgs84", list, HttpStatusCode.OK, "Site 49999");
        await ExpectAsync("/api/import", Bomb("doc.kml"), HttpStatusCode.BadRequest, "unpacks to more");
        await ExpectAsync("/api/import", Bomb("xl/workbook.xml"), HttpStatusCode.BadRequest, "unpacks to more");
        await ExpectAsync(
            "/api/import",
            new StringContent(denseJson),
            HttpStatusCode.BadRequest,
            "values and brackets"
        );
        await ExpectAsync(
            "/api/scenarios",
            new StringContent(denseJson),
            HttpStatusCode.BadRequest,
            "values and brackets"
        );

        Assert.Equal("ok", await client.GetStringAsync("/healthz"));
        Assert.DoesNotContain("OutOfMemory", server.Log);

        async Task ExpectAsync(string route, HttpContent body, HttpStatusCode status, string words)
        {
            var response = await client.PostAsync(route, body);
            var answer = await response.Content.ReadAsStringAsync();
            Assert.True(answer.Contains(words, StringComparison.Ordinal), answer[..Math.Min(500, answer.Length)]);
            Assert.Equal(status, response.StatusCode);
        }
    }

    [Fact]
    public async Task A_full_disk_refuses_in_plain_words_and_keeps_every_confirmed_edit()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It mounts a small disk that only the server sees.");
        using var scratch = new Scratch();
        var seed = scratch.PathOf("seed");
        var disk = Directory.CreateDirectory(scratch.PathOf("disk")).FullName;
        var token = await TokenAsync(seed);
        Database.Open(seed).Close();
        var onSmallDisk = $"mount -t tmpfs -o size=4m none '{disk}' && cp '{seed}'/*.db* '{disk}' && exec \"$@\"";
        using var server = await ServerProcess.StartAsync(disk, ["unshare", "-rm", "sh", "-c", onSmallDisk, "sh"]);
        using var client = server.Client(token);
        var diskOfServer = $"/proc/{server.Id}/root{disk}";
        var ballast = Path.Combine(diskOfServer, "ballast");
        var id = (string)(await client.GetFromJsonAsync<JsonArray>("/api/scenarios"))![0]!["id"]!;
        var confirmed = 1;
        FillBut(ballast, bytesLeft: 200_000);

        var refused = await EditAsync();
        while (refused.IsSuccessStatusCode)
        {
            confirmed++;
            refused = await EditAsync();
        }

        var upload = await client.PostAsync(
            "/api/terrain?name=N42E001.hgt",
            new ByteArrayContent(ElevationFiles.Ridge(9))
        );
        Assert.InRange(confirmed, 2, 100);
        Assert.All([refused, upload], response => Assert.Equal(HttpStatusCode.ServiceUnavailable, response.StatusCode));
        Assert.Contains("disk is full", await refused.Content.ReadAsStringAsync());
        Assert.Contains("disk is full", await upload.Content.ReadAsStringAsync());
        Assert.Contains($"Edit {confirmed}\"", await client.GetStringAsync($"/api/scenarios/{id}"));

        // The files as a power cut would now leave them.
        await using var afterCut = await Server.StartAsync(folder => CopyStore(diskOfServer, folder));
        Assert.Equal($"Edit {confirmed}", afterCut.Scenario(id).Name);

        File.Delete(ballast);
        Assert.Equal(HttpStatusCode.OK, (await EditAsync()).StatusCode);
        var afterRoom = await client.GetStringAsync($"/api/scenarios/{id}?revision={confirmed + 1}");
        Assert.Contains($"Edit {confirmed + 1}\"", afterRoom);

        Task<HttpResponseMessage> EditAsync()
        {
            var edited = ScenarioFile.Write(Samples.Zhengzhou with { Name = $"Edit {confirmed + 1}" });
            return client.PutAsync($"/api/scenarios/{id}?revision={confirmed}", new StringContent(edited));
        }
    }

    private static async Task<string> TokenAsync(string folder) =>
        (await Scratch.RunAsync("token", "create", "--role", "admin", "--data", folder)).Output.Trim();

    /// <summary>An archive that unpacks to twice the heap.</summary>
    private static ByteArrayContent Bomb(string entryName)
    {
        var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry(entryName, CompressionLevel.Fastest).Open())
        {
            var zeros = new byte[Megabyte];
            for (var written = 0; written < 1024; written++)
            {
                entry.Write(zeros);
            }
        }

        return new ByteArrayContent(packed.ToArray());
    }

    private static void FillBut(string path, int bytesLeft)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
        Assert.Throws<IOException>(() => file.Write(new byte[8 * Megabyte]));
        file.SetLength(file.Length - bytesLeft);
    }

    private static void CopyStore(string from, string to)
    {
        foreach (var name in new[] { Database.FileName, $"{Database.FileName}-wal" })
        {
            File.Copy(Path.Combine(from, name), Path.Combine(to, name));
        }
    }
}
