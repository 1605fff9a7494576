using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Maps;

public partial class OfflineMapCard
{
    private string? fault;
    private bool isInGcj02;
    private bool isUploading;

    // A new input for each upload, or choosing the same file again would do nothing.
    private int uploads;

    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Inject]
    private MapService Maps { get; set; } = default!;

    private string PickLabel => isUploading ? Text.Uploading : Text.AddMapFile;

    private async Task AddAsync(InputFileChangeEventArgs picked)
    {
        isUploading = true;
        fault = null;
        try
        {
            var datum = isInGcj02 ? Datum.Gcj02 : Datum.Wgs84;
            await using var content = picked.File.OpenReadStream(MapService.MostBytes);
            await StoreThreads.StayAsync(() => Maps.AddAsync(Page.Caller, picked.File.Name, content, datum));
        }
        catch (Exception error) when (error is BadInputException or RefusedException or IOException)
        {
            fault = error.Message;
        }

        isUploading = false;
        uploads++;
    }

    private async Task RemoveAsync() =>
        fault = await Attempt.FaultOfAsync(() => StoreThreads.RunAsync(() => Maps.Remove(Page.Caller)));
}
