using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Plans;

/// <summary>Warns of surveys that are spaced wider than some drone's picture. Otherwise it shows nothing.</summary>
public partial class GapNotice
{
    private static readonly Remedy[] Remedies = [Remedy.CloseGaps, Remedy.EditFleet];

    private Scenario? warningIsFor;
    private string? warning;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    /// <inheritdoc cref="UnservedNotice.OnRemedy"/>
    [Parameter]
    public EventCallback<Remedy> OnRemedy { get; set; }

    /// <inheritdoc cref="UnservedNotice.MendAddress"/>
    [Parameter]
    public string? MendAddress { get; set; }

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(warningIsFor, Scenario))
        {
            warning = SurveyWords.GapWarning(Scenario);
            warningIsFor = Scenario;
        }
    }
}
