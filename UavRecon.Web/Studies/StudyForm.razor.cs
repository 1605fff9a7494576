using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Studies;

namespace UavRecon.Web.Studies;

public partial class StudyForm
{
    // A commander's questions first, a researcher's last.
    private static readonly StudyKind[] Order =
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

    private StudyRequest request = new(Order[0]);
    private string? fault;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public Action<StudyRequest> Start { get; set; } = default!;

    private StudyRequest Filled => request.WithDefaults(Scenario);

    private static double? Optional(string typed) =>
        UserInput.OrNull(typed) is null ? null : UserInput.ParseNumber(typed);

    private void Choose(StudyKind kind) => (request, fault) = (new StudyRequest(kind), null);

    private void Changed() => fault = null;
}
