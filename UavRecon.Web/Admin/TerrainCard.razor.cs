using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using UavRecon.Engine.Formats.Elevation;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Admin;

public partial class TerrainCard
{
    private List<TerrainFileRow> files = [];
    private List<string> faults = [];
    private string? arriving;

    // A new input for each upload, or choosing the same file again would do nothing.
    private int uploads;

    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Inject]
    private TerrainService Terrain { get; set; } = default!;

    private string PickLabel => arriving is null ? Text.AddTerrainFiles : $"{Text.Uploading} {arriving}";

    protected override Task OnParametersSetAsync() => TryAsync(ListAsync);

    private static string Extent(TerrainFileRow file) =>
        $"{Range(file.South, file.North, "NS")}, {Range(file.West, file.East, "EW")}";

    private static string Range(double from, double to, string sides) =>
        $"{Degrees(from, sides)} – {Degrees(to, sides)}";

    private static string Degrees(double degrees, string sides) =>
        $"{Math.Abs(degrees).Invariant("0.###")}°{sides[degrees < 0 ? 1 : 0]}";

    private static string Details(TerrainFileRow file)
    {
        var spacing = Text.TerrainSpacing.With(file.SpacingMetres);
        var unknown = Math.Ceiling(10 * file.UnknownPercent) / 10;
        return unknown == 0 ? spacing : $"{spacing} · {Text.TerrainUnknownShare.With(unknown)}";
    }

    private static string RemoveLabel(TerrainFileRow file) => $"{Text.TerrainRemove} {file.Name}";

    private async Task AddAsync(InputFileChangeEventArgs picked)
    {
        faults = [];
        if (picked.FileCount > TerrainFiles.MostFiles)
        {
            faults.Add(Text.TerrainTooManyPicked.With(TerrainFiles.MostFiles));
        }
        else
        {
            foreach (var file in picked.GetMultipleFiles(TerrainFiles.MostFiles))
            {
                await AddAsync(file);
            }
        }

        arriving = null;
        uploads++;
    }

    /// <summary>A file that is refused does not hold up the others.</summary>
    private async Task AddAsync(IBrowserFile file)
    {
        arriving = file.Name;
        StateHasChanged();
        if (file.Size > TerrainFiles.MostFileBytes)
        {
            faults.Add(Text.TerrainTooLarge.With(file.Name, TerrainFiles.MostFileBytes >> 20));
            return;
        }

        try
        {
            await using var content = file.OpenReadStream(TerrainFiles.MostFileBytes);
            await StoreThreads.StayAsync(() => Terrain.AddAsync(Page.Caller, file.Name, content));
            await ListAsync();
        }
        catch (Exception error) when (error is BadInputException or RefusedException or IOException)
        {
            faults.Add(error.Message);
        }
    }

    private async Task ListAsync() => files = await StoreThreads.RunAsync(() => Terrain.List(Page.Caller));

    private Task RemoveAsync(TerrainFileRow file)
    {
        faults = [];
        return TryAsync(async () =>
        {
            await StoreThreads.RunAsync(() => Terrain.Remove(Page.Caller, file.Id));
            await ListAsync();
        });
    }

    private async Task TryAsync(Func<Task> action)
    {
        if (await Attempt.FaultOfAsync(action) is { } fault)
        {
            faults = [fault];
        }
    }
}
