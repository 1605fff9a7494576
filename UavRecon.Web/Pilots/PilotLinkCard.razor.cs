using Microsoft.AspNetCore.Components;
using QRCoder;

namespace UavRecon.Web.Pilots;

/// <summary>A pilot's link and its QR code, on the brief.</summary>
public partial class PilotLinkCard
{
    private const int PixelsPerModule = 8;

    /// <summary>Null if the drone has no link that works.</summary>
    [Parameter, EditorRequired]
    public Uri? Address { get; set; }

    [Parameter]
    public EventCallback OnMake { get; set; }

    [Parameter]
    public EventCallback OnRevoke { get; set; }

    [Inject]
    private TrackerService Trackers { get; set; } = default!;

    private string TrackerAddress(Uri pilot) => new Uri(pilot, Trackers.PathFor(pilot.AbsolutePath)).AbsoluteUri;

    private static string QrImage(Uri address)
    {
        var png = PngByteQRCodeHelper.GetQRCode(address.AbsoluteUri, QRCodeGenerator.ECCLevel.M, PixelsPerModule);
        return $"data:image/png;base64,{Convert.ToBase64String(png)}";
    }
}
