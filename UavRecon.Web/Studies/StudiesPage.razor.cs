using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Studies;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Studies;

/// <summary>A scenario's studies, with the newest one shown, or the one in the address.</summary>
public partial class StudiesPage
{
    private OpenScenario present = default!;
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
        present = Scenarios.Open(Caller, ScenarioId);
        studies = Studies.List(Caller, ScenarioId);
        var row = StudyToShow();
        shown = row is null ? null : Studies.Get(Caller, row.Id);
        ScenarioName = present.Row.Name;
    }

    private static string QuestionOf(StudyRow study) => Display.NameOf(StudyService.RequestOf(study).Kind);

    private static string StatusOf(StudyResult study) =>
        study.Status == JobStatus.Running ? Text.StudyProgress.With(study.PercentDone) : Display.NameOf(study.Status);

    private StudyRow? StudyToShow()
    {
        if (StudyId is null)
        {
            return studies.FirstOrDefault();
        }

        return studies.Find(study => study.Id == StudyId) ?? throw RefusedException.NotFound();
    }

    private string? SelectedClass(StudyRow study) => study.Id == shown?.Id ? "selected" : null;

    private string? OutdatedWarning(StudyResult study) =>
        study.Revision == present.Row.Revision ? null : Text.StudyOutOfDate;

    private void Start(StudyRequest request)
    {
        var studyId = Studies.Start(Caller, ScenarioId, request);
        Navigation.NavigateTo(Links.Studies(ScenarioId, studyId));
    }

    private void Stop(StudyResult study) => Try(() => Studies.Stop(Caller, study.Id));
}
