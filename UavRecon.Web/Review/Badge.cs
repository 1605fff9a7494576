using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>Where a plan stands, in a word or two.</summary>
/// <param name="Kind">Its CSS class.</param>
public sealed record Badge(string Label, string Kind)
{
    internal static List<Badge> AllOf(PlanRow plan, ScenarioRow scenario, IReadOnlyList<CommentRow> comments)
    {
        var badges = new List<Badge>();
        if (plan.Id == scenario.PlanInForceId)
        {
            badges.Add(new Badge(Text.InForce, "force"));
        }

        if (!plan.IsValid)
        {
            badges.Add(new Badge(Text.BreaksRules, "bad"));
        }

        badges.AddRange(ReviewService.Verdicts(comments, plan.Id).Select(OfVerdict));

        var commentCount = comments.Count(comment => comment.PlanId == plan.Id && comment.Text.Length > 0);
        if (commentCount > 0)
        {
            badges.Add(new Badge(Text.CommentCount.With(commentCount), ""));
        }

        return badges;
    }

    private static Badge OfVerdict(CommentRow verdict)
    {
        if (verdict.Action == LogAction.Approved)
        {
            return new Badge(Text.ApprovedBy.With(verdict.Who), "good");
        }

        return new Badge(Text.ChangesAskedBy.With(verdict.Who), "warn");
    }
}
