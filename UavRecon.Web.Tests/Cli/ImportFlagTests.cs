using System.Text.Json.Nodes;

namespace UavRecon.Web.Tests.Cli;

public class ImportFlagTests
{
    private const string Buildings = """
        name,lat,lon,status,ward
        A,48.10,11.50,Open,1
        B,48.12,11.52,full,1
        C,48.14,11.54,closed,1
        D,48.16,11.56,open,2
        """;

    [Theory]
    [InlineData("ABD", "--where", "Status=open|full")]
    [InlineData("AB", "--where", "status=open", "--where", "4=full", "--where", "ward=1")]
    [InlineData("BC", "--within", "11.51,48,11.55,49")]
    [InlineData("D", "--kind", "centers", "--where", "ward=2")]
    [InlineData("ABCD", "--within", "-10,-10,20,60")]
    public async Task A_list_is_cut_down_by_values_and_by_a_box(string names, params string[] flags)
    {
        var run = await ImportAsync(Buildings, flags);

        Assert.Equal(
            names,
            string.Concat(JsonNode.Parse(run.Output)!.AsArray().Select(site => (string)site!["name"]!))
        );
    }

    [Theory]
    [InlineData(0, "No row has \"ful\" in column 4", "--where", "status=open|ful")]
    [InlineData(2, "None of the 4", "--where", "status=shut")]
    [InlineData(2, "--where: No single column is called \"state\"", "--where", "state=open")]
    [InlineData(2, "--within: Give west,south,east,north", "--within", "11,49,12,48")]
    [InlineData(2, "It is not an area or a line", "--kind", "surveys")]
    public async Task A_flag_that_does_not_fit_the_file_is_named(int status, string words, params string[] flags)
    {
        var run = await ImportAsync(Buildings, flags);

        Assert.Equal(status, run.Status);
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public async Task A_fleet_may_name_the_catalogues_aircraft()
    {
        var run = await ImportAsync("Model,Count\nM30T,2", "--kind", "fleet");

        var fleet = JsonNode.Parse(run.Output)!;
        Assert.Equal("DJI Matrice 30T", (string)Assert.Single(fleet["models"]!.AsArray())!["name"]!);
        Assert.Equal(["f1", "f2"], fleet["drones"]!.AsArray().Select(drone => (string)drone!["id"]!));
    }

    private static async Task<(int Status, string Output, string Error)> ImportAsync(string list, params string[] flags)
    {
        using var scratch = new Scratch();
        return await Scratch.RunAsync(["import", scratch.Write("list.csv", list), .. flags]);
    }
}
