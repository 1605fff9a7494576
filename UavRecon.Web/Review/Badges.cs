using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

internal static class Badges
{
    /// <summary>Where a plan stands, in a word or two each.</summary>
    public static IReadOnlyList<(string Text, string Kind)> Of(
        PlanRow plan,
        ScenarioRow scenario,
        IEnumerable<CommentRow> comments
    ) =>
        [
            .. plan.Id == scenario.PlanInForceId ? [(Text.InForce, "force")] : Array.Empty<(string, string)>(),
            .. plan.IsValid ? Array.Empty<(string, string)>() : [(Text.BreaksRules, "bad")],
            .. ReviewService
                .Verdicts(comments, plan.Id)
                .Select(verdict =>
                    verdict.Action == LogAction.Approved
                        ? (Text.ApprovedBy.With(verdict.Who), "good")
                        : (Text.ChangesAskedBy.With(verdict.Who), "warn")
                ),
            .. comments.Count(comment => comment.PlanId == plan.Id && comment.Text.Length > 0) is > 0 and var count
                ? [(Text.CommentCount.With(count), "")]
                : Array.Empty<(string, string)>(),
        ];
}
