using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Situation;

/// <summary>A section of the report's page.</summary>
public abstract class SituationPart : ComponentBase
{
    [Parameter, EditorRequired]
    public SituationReport Report { get; set; } = default!;

    /// <summary>Enough for any list that someone would print. The workbook has them all.</summary>
    protected int MostRows { get; private set; } = 200;

    protected Placing Placing => new(Report.State.Scenario);

    protected void ShowAll() => MostRows = int.MaxValue;
}
