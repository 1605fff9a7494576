using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Studies;
using static UavRecon.Web.Common.UserInput;

namespace UavRecon.Web.Studies;

/// <summary>Asks a what-if question of the scenario.</summary>
public partial class StudyForm
{
    // A commander's questions first, a researcher's last.
    private static readonly StudyKind[] Kinds =
    [
        StudyKind.OneMore,
        StudyKind.Deadline,
        StudyKind.Urgent,
        StudyKind.Fleet,
        StudyKind.Mix,
        StudyKind.Speed,
        StudyKind.Endurance,
        StudyKind.Algorithms,
        StudyKind.Growth,
    ];

    private readonly Submission submission = new();
    private StudyRequest request = new(Kinds[0]);

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    /// <summary>Starts the study, or throws the reason why not.</summary>
    [Parameter, EditorRequired]
    public Func<StudyRequest, Task> Start { get; set; } = default!;

    private StudyRequest WithDefaults => request.WithDefaults(Scenario);

    private string Seed => $"{request.Seed}";

    private IEnumerable<(string, string)> ModelChoices =>
        Scenario.Models.Select(model => (model.Id, model.Label)).Prepend(("", Text.EachModel));

    private void Choose(StudyKind kind)
    {
        request = new StudyRequest(kind);
        submission.Fault = null;
    }

    private void SetDeadline(string typed) => request = request with { DeadlineMinutes = ParseOptionalNumber(typed) };

    private void SetFrom(string typed) => request = request with { From = ParseOptionalNumber(typed) };

    private void SetTo(string typed) => request = request with { To = ParseOptionalNumber(typed) };

    private void SetStep(string typed) => request = request with { Step = ParseOptionalNumber(typed) };

    private void SetModel(string id) => request = request with { Model = OrNull(id) };

    private void SetFleets(string typed) => request = request with { Fleets = OrNull(typed) };

    private void SetSeconds(string typed) => request = request with { Seconds = ParseOptionalNumber(typed) };

    private void SetRunsPerPoint(string typed) => request = request with { Seeds = ParseWhole(typed) };

    private void SetSeed(string typed) => request = request with { Seed = ParseWhole(typed) };

    private void ClearFault() => submission.Fault = null;

    private async Task SubmitAsync() => await submission.RunAsync(() => Start(request));
}
