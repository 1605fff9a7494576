using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Maps;

public partial class OfflineMapCard
{
    private string? fault;
    private bool shifted,
        busy;
    private int uploads;

    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Inject]
    private MapService Maps { get; set; } = default!;

    private async Task AddAsync(InputFileChangeEventArgs picked)
    {
        (busy, fault) = (true, null);
        try
        {
            await using var content = picked.File.OpenReadStream(MapService.MostBytes);
            await Maps.AddAsync(Page.Caller, picked.File.Name, content, shifted ? Datum.Gcj02 : Datum.Wgs84);
        }
        catch (Exception error) when (error is BadInputException or RefusedException or IOException)
        {
            fault = error.Message;
        }

        (busy, uploads) = (false, uploads + 1);
    }
}
