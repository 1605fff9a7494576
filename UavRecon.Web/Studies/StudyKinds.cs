using UavRecon.Engine.Studies;

namespace UavRecon.Web.Studies;

/// <summary>Which of a request's fields each kind of study takes, and so which a page shows.</summary>
internal static class StudyKinds
{
    public static bool HasRange(this StudyKind kind) =>
        kind is not (StudyKind.Algorithms or StudyKind.OneMore or StudyKind.Urgent);

    public static bool HasModel(this StudyKind kind) =>
        kind is StudyKind.Fleet or StudyKind.Endurance or StudyKind.Deadline;

    public static bool ComparesAlgorithms(this StudyKind kind) => kind is StudyKind.Algorithms or StudyKind.Growth;
}
