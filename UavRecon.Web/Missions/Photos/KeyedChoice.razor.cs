using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Missions.Photos;

/// <summary>An enum's values, after "unknown". Each press of its key moves on to the next.</summary>
public partial class KeyedChoice<T>
    where T : struct, Enum
{
    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter, EditorRequired]
    public string Key { get; set; } = "";

    [Parameter]
    public EventCallback<T?> Chosen { get; set; }
}
