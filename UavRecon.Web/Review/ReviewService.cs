using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>Comments and verdicts on plans, plans changed by hand, the plan in force, and the log of it all.</summary>
internal sealed class ReviewService(Database database, PlanService plans, AccessControl access, ChangeNotifier notifier)
{
    public const int LongestComment = 4_000;
    private const int MostLogLines = 500;

    public List<CommentRow> Comments(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return database.Read(store =>
            store.Comments.Where(comment => comment.ScenarioId == scenarioId).OrderBy(comment => comment.Id).ToList()
        );
    }

    /// <summary>Each reviewer's last verdict on a plan.</summary>
    public static List<CommentRow> Verdicts(IEnumerable<CommentRow> comments, string planId) =>
        [
            .. comments
                .Where(comment => comment.PlanId == planId && comment.Action != LogAction.Commented)
                .GroupBy(comment => comment.Who)
                .Select(said => said.Last()),
        ];

    /// <param name="action">A comment, an approval or a request for changes. Only an approval needs no words.</param>
    public void Say(Caller caller, string planId, LogAction action, string text) =>
        Act(caller, planId, Role.Reviewer, (store, stored, grant) =>
        {
            var words =
                action == LogAction.Approved && UserInput.OrNull(text) is null ? ""
                : UserInput.OrNull(text) is null ? throw new BadInputException(Text.SayWhat)
                : UserInput.Required(text, LongestComment);
            store.Comments.Add(
                new CommentRow
                {
                    ScenarioId = stored.Row.ScenarioId,
                    PlanId = planId,
                    Who = grant.Name,
                    Action = action,
                    Text = words,
                }
            );
            store.Record(grant, action, stored.Row.ScenarioId, stored.Row.Number.Invariant());
            return planId;
        });

    public void Publish(Caller caller, string planId) => Act(caller, planId, Role.Planner, (store, stored, grant) =>
        {
            // A re-plan takes the drones to be where the plan before it has them.
            var scenario = ScenarioService.Find(store, stored.Row.ScenarioId);
            var followsOn =
                stored.Resumption is not { } resumption
                || scenario.PlanInForceId is not { } inForce
                || inForce == resumption.EarlierPlanId
                || plans.Get(inForce).Row.Resumption == stored.Row.Resumption;
            scenario.PlanInForceId =
                !stored.Plan.IsValid ? throw new RefusedException(Refusal.Conflict, Text.CannotPublishBroken)
                : followsOn ? planId
                : throw new RefusedException(Refusal.Conflict, Text.ReplanOvertaken);
            store.Record(grant, LogAction.Published, stored.Row.ScenarioId, stored.Row.Number.Invariant());
            return planId;
        });

    /// <summary>Stores a changed plan as a new one, for the same revision as the plan that it came from.</summary>
    public string SaveByHand(Caller caller, string basePlanId, Plan changed) =>
        Act(caller, basePlanId, Role.Planner, (store, stored, grant) =>
        {
            var plan = PlanChecker.Check(stored.Plan.Scenario, changed).WithLowerBound(stored.Plan.LowerBoundMinutes);
            var row = PlanService.Add(
                store,
                stored.Row.ScenarioId,
                stored.Row.Revision,
                PlanSource.Hand,
                grant.Name,
                plan,
                stored.Row.Resumption
            );
            store.Record(grant, LogAction.SavedPlan, row.ScenarioId, row.Number.Invariant());
            return row.Id;
        });

    /// <summary>One scenario's newest entries; with null, those of the whole server.</summary>
    public List<LogRow> Log(Caller caller, string? scenarioId)
    {
        access.Require(caller, scenarioId is null ? Role.Admin : Role.Viewer, scenarioId);
        return database.Read(store =>
            store
                .Log.Where(entry => scenarioId == null || entry.ScenarioId == scenarioId)
                .OrderByDescending(entry => entry.Id)
                .Take(MostLogLines)
                .ToList()
        );
    }

    private string Act(Caller caller, string planId, Role role, Func<Store, StoredPlan, Grant, string> change)
    {
        var (stored, grant) = (plans.Open(caller, planId, role), access.RequireAny(caller));
        var result = database.Write(store => change(store, stored, grant));
        notifier.Publish(stored.Row.ScenarioId);
        return result;
    }
}
