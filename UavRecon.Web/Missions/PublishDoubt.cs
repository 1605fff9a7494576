using UavRecon.Web.Plans;

namespace UavRecon.Web.Missions;

/// <summary>The API names these in a header.</summary>
internal enum DoubtKind
{
    NotAReplan,
    MadeForThePast,
    MissesReports,
}

/// <summary>Why a plan should not be put in force at this point of a mission.</summary>
internal sealed record PublishDoubt(DoubtKind Kind, string Message)
{
    // Time enough to read a re-plan, and too little for the drones to be far from where it has them.
    private const double FreshMinutes = 2;

    /// <summary>Null if nothing speaks against it.</summary>
    public static PublishDoubt? About(StoredPlan plan, Mission mission, double now)
    {
        if (mission.Log is null || mission.Row.PlanInForceId == plan.Row.Id)
        {
            return null;
        }

        if (plan.Resumption is not { } resumption)
        {
            return new PublishDoubt(DoubtKind.NotAReplan, Text.DoubtNotAReplan.With(Display.Clock(now)));
        }

        if (IsPast(resumption, mission, now))
        {
            var message = Text.DoubtMadeForThePast.With(Display.Clock(resumption.Minute), Display.Clock(now));
            return new PublishDoubt(DoubtKind.MadeForThePast, message);
        }

        var missed = mission.Reports.Count(report => report.NeedsReplan && report.Id > resumption.LastReportId);
        return missed == 0 ? null : new PublishDoubt(DoubtKind.MissesReports, Text.DoubtMissesReports.With(missed));
    }

    public static bool IsPast(Resumption resumption, Mission mission, double now)
    {
        var inForceSince = mission.Entries.Last(entry => entry.Minute <= now).Minute;
        return resumption.Minute < now - FreshMinutes || resumption.Minute < inForceSince;
    }
}
