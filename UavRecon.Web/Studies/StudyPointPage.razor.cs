using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Studies;

/// <summary>One point of a study as a plan, on the changed scenario that it was made for.</summary>
public partial class StudyPointPage
{
    private readonly Selection selection;
    private CheckedPlan? plan;
    private (string, int) loaded;

    public StudyPointPage() => selection = new Selection(StateHasChanged);

    [Parameter]
    public string StudyId { get; set; } = "";

    [Parameter]
    public int Number { get; set; }

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    [Inject]
    private StudyService Studies { get; set; } = default!;

    protected override void Load()
    {
        ScenarioName = Scenarios.Open(Caller, ScenarioId).Row.Name;
        (plan, loaded) = (
            loaded == (StudyId, Number) ? plan : Studies.PlanAt(Caller, StudyId, Number),
            (StudyId, Number)
        );
    }

    private void Adopt() =>
        Try(() =>
        {
            var (scenarioId, planId) = Studies.Adopt(Caller, StudyId, Number);
            Navigation.NavigateTo(Links.Plan(scenarioId, planId));
        });
}
