using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Widgets;

/// <summary>A time that the browser shows in its own zone.</summary>
public partial class LocalTime
{
    [Parameter, EditorRequired]
    public DateTime Utc { get; set; }

    private string Iso8601 => DateTime.SpecifyKind(Utc, DateTimeKind.Utc).ToString("o");
}
