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

    protected override Action Read()
    {
        var name = Scenarios.Open(Caller, ScenarioId).Row.Name;
        var point = (ScenarioId, StudyId, Number);

        // A point never changes, so its plan is checked once.
        if (planIsFor == point)
        {
            return () => ScenarioName = name;
        }

        RefuseIfOfAnotherScenario();
        var checkedPlan = Studies.PlanAt(Caller, point.StudyId, point.Number);
        return () => (ScenarioName, plan, planIsFor) = (name, checkedPlan, point);
    }

    private void RefuseIfOfAnotherScenario()
    {
        if (!Studies.List(Caller, ScenarioId).Exists(study => study.Id == StudyId))
        {
            throw RefusedException.NotFound();
        }
    }

    private Task KeepAsScenarioAsync() =>
        MakeAndOpenAsync(() =>
        {
            var (scenarioId, planId) = Studies.KeepAsScenario(Caller, StudyId, Number);
            return Links.Plan(scenarioId, planId);
        });
}
