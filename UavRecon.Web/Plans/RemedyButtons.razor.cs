using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace UavRecon.Web.Plans;

/// <summary>What can be done about a notice, the best first.</summary>
public partial class RemedyButtons
{
    [Parameter, EditorRequired]
    public IReadOnlyList<Remedy> Remedies { get; set; } = [];

    /// <inheritdoc cref="UnservedNotice.OnRemedy"/>
    [Parameter]
    public EventCallback<Remedy> OnRemedy { get; set; }

    /// <inheritdoc cref="UnservedNotice.MendAddress"/>
    [Parameter]
    public string? MendAddress { get; set; }

    private static Variant LookOf(int rank) => rank == 0 ? Variant.Filled : Variant.Outlined;
}
