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

    protected override Action Read()
    {
        var opened = Scenarios.Open(Caller, ScenarioId);
        var listed = Studies.List(Caller, ScenarioId);
        var result = StudyToShow(listed) is { } row ? Studies.Get(Caller, row.Id) : null;
        return () =>
        {
            present = opened;
            studies = listed;
            shown = result;
            ScenarioName = opened.Row.Name;
        };
    }

    private static string QuestionOf(StudyRow study) => Display.NameOf(StudyService.RequestOf(study).Kind);

    private static string StatusOf(StudyResult study) =>
        study.Status == JobStatus.Running ? Text.StudyProgress.With(study.PercentDone) : Display.NameOf(study.Status);

    private StudyRow? StudyToShow(List<StudyRow> listed)
    {
        if (StudyId is null)
        {
            return listed.FirstOrDefault();
        }

        return listed.Find(study => study.Id == StudyId) ?? throw RefusedException.NotFound();
    }

    private string? SelectedClass(StudyRow study) => study.Id == shown?.Id ? "selected" : null;

    private string? OutdatedWarning(StudyResult study) =>
        study.Revision == present.Row.Revision ? null : Text.StudyOutOfDate;

    private async Task StartAsync(StudyRequest request)
    {
        var studyId = await StoreThreads.RunAsync(() => Studies.Start(Caller, ScenarioId, request));
        Navigation.NavigateTo(Links.Studies(ScenarioId, studyId));
    }

    private async Task StopAsync(StudyResult study) => await TryAsync(() => Studies.Stop(Caller, study.Id));
}
