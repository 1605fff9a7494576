using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// What the search lowers. The last landing alone would guide nothing, so each route costs its minutes, and they grow
/// dearer the later it lands against the others.
/// </summary>
internal sealed class RosterCost
{
    /// <summary>A drone gets a second patch of one survey only if the last landing gains this share.</summary>
    public const double StrayPatchShare = 0.05;

    // What a minute costs on a route that is far from the last, against 1 on an even one.
    private const double IdleMinute = 0.15;

    // Urgent sites decide first, or only break ties.
    private const double UrgentFirstWeight = 10;
    private const double TieBreakWeight = 0.03;

    // Past this many times the softness, the cost rises no steeper.
    private const double Steepest = 4;

    private readonly double softness;
    private readonly double landingLevel;
    private readonly double urgentLevel;
    private readonly double urgentWeight;
    private readonly double strayPatch;

    /// <param name="softness">The minutes over which a minute grows e times dearer.</param>
    public RosterCost(WorkBoard board, Roster roster, double softness)
    {
        this.softness = softness;
        var drones = board.DroneCount;
        landingLevel = Level(drones, drone => roster.CommittedTimeOf(drone).Landing);
        urgentLevel = Level(drones, drone => roster.CommittedTimeOf(drone).Urgent);
        urgentWeight = board.Scenario.Objective == Objective.UrgentFirst ? UrgentFirstWeight : TieBreakWeight;
        strayPatch = StrayPatchShare * landingLevel * drones;
    }

    public double Of(in RouteTime time) =>
        OfLanding(time.Landing) + (urgentWeight * Rising(time.Urgent - urgentLevel)) + (strayPatch * time.StrayPatches);

    public double OfLanding(double minute) => Rising(minute - landingLevel) + (IdleMinute * minute);

    private double Rising(double minutesOver)
    {
        var steps = minutesOver / softness;
        return softness * Math.Exp(Math.Min(steps, Steepest)) * (1 + Math.Max(0, steps - Steepest));
    }

    /// <summary>The minute at which the routes' minutes cost 1 on the mean.</summary>
    private double Level(int drones, Func<int, double> minuteOf)
    {
        var latest = 0.0;
        for (var drone = 0; drone < drones; drone++)
        {
            latest = Math.Max(latest, minuteOf(drone));
        }

        var sum = 0.0;
        for (var drone = 0; drone < drones; drone++)
        {
            sum += Math.Exp((minuteOf(drone) - latest) / softness);
        }

        return latest + (softness * Math.Log(sum / drones));
    }
}
