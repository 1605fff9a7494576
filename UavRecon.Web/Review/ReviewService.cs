using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>Comments and verdicts on plans, plans changed by hand, the plan in force, and the log of it all.</summary>
internal sealed class ReviewService(
    Database database,
    PlanService plans,
    MissionLogs logs,
    AccessControl access,
    ChangeNotifier notifier
)
{
    public const int LongestComment = 4_000;
    private const int MostLogLines = 500;

    /// <summary>Each reviewer's last verdict on a plan.</summary>
    public static List<CommentRow> Verdicts(IEnumerable<CommentRow> comments, string planId)
    {
        var verdicts = comments.Where(comment => comment.PlanId == planId && comment.Action != LogAction.Commented);
        var byReviewer = verdicts.GroupBy(verdict => verdict.Who);
        return [.. byReviewer.Select(ofOneReviewer => ofOneReviewer.Last())];
    }

    /// <summary>On all of a scenario's plans, the oldest first.</summary>
    public List<CommentRow> Comments(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return database.Read(store =>
            store.Comments.Where(comment => comment.ScenarioId == scenarioId).OrderBy(comment => comment.Id).ToList()
        );
    }

    /// <param name="action">A comment, an approval or a request for changes.</param>
    public void Say(Caller caller, string planId, LogAction action, string text)
    {
        var plan = plans.Open(caller, planId, Role.Reviewer).Row;
        var grant = access.RequireAny(caller);
        var comment = new CommentRow
        {
            ScenarioId = plan.ScenarioId,
            PlanId = planId,
            Who = grant.Name,
            Action = action,
            Text = CommentText(action, text),
        };
        database.Write(store =>
        {
            store.Comments.Add(comment);
            store.Record(grant, action, plan.ScenarioId, plan.Number.Invariant());
        });
        notifier.Publish(plan.ScenarioId);
    }

    /// <summary>Makes the plan the plan in force. During a mission that is an entry in its log.</summary>
    /// <returns>What speaks against the plan at this point of the mission. A page shows that first.</returns>
    public PublishDoubt? Publish(Caller caller, string planId)
    {
        var stored = plans.Open(caller, planId, Role.Planner);
        var grant = access.RequireAny(caller);
        var scenarioId = stored.Row.ScenarioId;
        var doubt = logs.Change(scenarioId, (store, mission) =>
        {
            var scenario = ScenarioService.Find(store, scenarioId);
            if (!stored.Plan.IsValid)
            {
                throw new RefusedException(Refusal.Conflict, Text.CannotPublishBroken);
            }

            if (!FollowsOn(stored, scenario.PlanInForceId))
            {
                throw new RefusedException(Refusal.Conflict, Text.ReplanOvertaken);
            }

            var against = PublishDoubt.About(stored, mission, logs.MinuteOf(mission));
            logs.PutInForce(store, mission, stored, grant);
            scenario.PlanInForceId = planId;
            store.Record(grant, LogAction.Published, scenarioId, stored.Row.Number.Invariant());
            return against;
        });
        notifier.Publish(scenarioId);
        return doubt;
    }

    /// <summary>Stores a changed plan as a new one, for the same revision as the plan that it came from.</summary>
    /// <returns>The new plan's id.</returns>
    public string SaveByHand(Caller caller, string basePlanId, Plan changed)
    {
        var (baseRow, basePlan) = plans.Open(caller, basePlanId, Role.Planner);
        var grant = access.RequireAny(caller);
        var plan = PlanChecker.Check(basePlan.Scenario, changed).WithLowerBoundOf(basePlan);
        var savedId = database.Write(store =>
        {
            var row = PlanService.Add(
                store,
                baseRow.ScenarioId,
                baseRow.Revision,
                PlanSource.Hand,
                grant.Name,
                plan,
                baseRow.Resumption
            );
            store.Record(grant, LogAction.SavedPlan, row.ScenarioId, row.Number.Invariant());
            return row.Id;
        });
        notifier.Publish(baseRow.ScenarioId);
        return savedId;
    }

    /// <summary>One scenario's newest entries; with null, those of the whole server.</summary>
    public List<LogRow> Log(Caller caller, string? scenarioId)
    {
        var neededRole = scenarioId is null ? Role.Admin : Role.Viewer;
        access.Require(caller, neededRole, scenarioId);
        return database.Read(store =>
        {
            var entries = store.Log.Where(entry => scenarioId == null || entry.ScenarioId == scenarioId);
            return entries.OrderByDescending(entry => entry.Id).Take(MostLogLines).ToList();
        });
    }

    /// <summary>Only an approval needs no words.</summary>
    private static string CommentText(LogAction action, string typed)
    {
        if (!string.IsNullOrWhiteSpace(typed))
        {
            return UserInput.Required(typed, LongestComment);
        }

        if (action != LogAction.Approved)
        {
            throw new BadInputException(Text.SayWhat);
        }

        return "";
    }

    /// <summary>
    /// A re-plan takes the drones to be where the plan before it has them. So it may replace only that plan, or
    /// another that resumes from it in the same way, as a hand edit of the re-plan does.
    /// </summary>
    private bool FollowsOn(StoredPlan plan, string? inForceId)
    {
        if (plan.Resumption is null || inForceId is null)
        {
            return true;
        }

        if (inForceId == plan.Resumption.EarlierPlanId)
        {
            return true;
        }

        return plans.Get(inForceId).Row.Resumption == plan.Row.Resumption;
    }
}
