using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Studies;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Studies;

public partial class StudiesPage
{
    private OpenScenario open = default!;
    private List<StudyRow> studies = [];
    private StudyResult? shown;

    [Parameter]
    public string? StudyId { get; set; }

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    [Inject]
    private StudyService Studies { get; set; } = default!;

    protected override void Load()
    {
        (open, studies) = (Scenarios.Open(Caller, ScenarioId), Studies.List(Caller, ScenarioId));
        var row = StudyId is null
            ? studies.FirstOrDefault()
            : studies.Find(study => study.Id == StudyId) ?? throw RefusedException.NotFound();
        (ScenarioName, shown) = (open.Row.Name, row is null ? null : Studies.Get(Caller, row.Id));
    }

    private void Start(StudyRequest request) =>
        Navigation.NavigateTo(Links.Studies(ScenarioId, Studies.Start(Caller, ScenarioId, request)));
}
