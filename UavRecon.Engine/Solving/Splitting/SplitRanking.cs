using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>
/// Ranks plans with shares. Every split is one more thing for pilots to get right, so it must earn its place.
/// </summary>
internal sealed class SplitRanking(Cutter cutter)
{
    // What splitting a site that one sortie could hold must gain: so many minutes, and so much of the makespan.
    private const double RealGainMinutes = 0.5;
    private const double RealGainShare = 0.005;

    // What each further stop at a split site must gain.
    private const double StopMinutes = 0.05;

    public bool Beats(CheckedPlan plan, CheckedPlan other)
    {
        var byOmission = Omission.Compare(Omission.Of(plan), Omission.Of(other));
        if (byOmission != 0)
        {
            return byOmission < 0;
        }

        var shortShares = ShortShares(plan) - ShortShares(other);
        if (shortShares != 0)
        {
            return shortShares < 0;
        }

        var realGain = Math.Max(RealGainMinutes, RealGainShare * Math.Min(plan.MakespanMinutes, other.MakespanMinutes));
        var morePrice = Price(plan, realGain) - Price(other, realGain);
        var urgentLater = plan.UrgentSeenMinutes - other.UrgentSeenMinutes;
        if (plan.Scenario.Objective == Objective.UrgentFirst && Math.Abs(urgentLater) > Score.Tolerance)
        {
            return urgentLater + morePrice < 0;
        }

        var landsLater = plan.MakespanMinutes - other.MakespanMinutes + morePrice;
        if (Math.Abs(landsLater) > Score.Tolerance)
        {
            return landsLater < 0;
        }

        return urgentLater < -Score.Tolerance;
    }

    /// <summary>The end of a share that a drone is already hovering on is no new share.</summary>
    private static int ShortShares(CheckedPlan plan)
    {
        var shares = plan.Routes.SelectMany(route => route.Legs).Where(leg => leg.IsShared);
        var begunHere = shares.Where(leg => leg.From is not Airborne || leg.From.Position != leg.To.Position);
        return begunHere.Count(leg => leg.HoverMinutes < ShareLimits.ShortestShareMinutes - 1e-6);
    }

    private double Price(CheckedPlan plan, double realGain)
    {
        var shares = plan.Routes.SelectMany(route => route.Legs).Where(leg => leg.IsShared).ToList();
        var splitByChoice = shares.Select(leg => (Site)leg.To).Distinct().Count(site => !cutter.MustBeSplit(site));
        return (realGain * splitByChoice) + (StopMinutes * shares.Count);
    }
}
