using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Studies;

/// <summary>One point of a study as a plan, on the changed scenario that it was made for.</summary>
public partial class StudyPointPage
{
    private readonly Selection selection;
    private CheckedPlan plan = default!;
    private (string ScenarioId, string StudyId, int Number) planIsFor;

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

        // A point never changes, so its plan is checked once.
        if (planIsFor != (ScenarioId, StudyId, Number))
        {
            RefuseIfOfAnotherScenario();
            plan = Studies.PlanAt(Caller, StudyId, Number);
            planIsFor = (ScenarioId, StudyId, Number);
        }
    }

    private void RefuseIfOfAnotherScenario()
    {
        if (!Studies.List(Caller, ScenarioId).Exists(study => study.Id == StudyId))
        {
            throw RefusedException.NotFound();
        }
    }

    private void KeepAsScenario() =>
        Try(() =>
        {
            var (scenarioId, planId) = Studies.KeepAsScenario(Caller, StudyId, Number);
            Navigation.NavigateTo(Links.Plan(scenarioId, planId));
        });
}
