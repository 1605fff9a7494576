using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>One leg of a plan in force, and how far the drone is taken to have got with it.</summary>
/// <param name="Plan">Its place among the mission's plans, from 0.</param>
/// <param name="Part">How much of the leg's hover or stretch is done, from 0 to 1.</param>
/// <param name="Minute">When it ended or will end, on the mission's clock.</param>
internal sealed record Visit(Drone Drone, int Plan, Leg Leg, double Part, double Minute)
{
    /// <summary>Whether the drone's orders still hold it.</summary>
    public bool IsOrdered { get; init; }

    /// <summary>Whether the drone can follow those orders.</summary>
    public bool WillBeFlown { get; init; }

    /// <summary>What is behind the drone of a stretch.</summary>
    public IReadOnlyList<Position> PathFlown { get; init; } = [];

    public IReadOnlyList<Position> PathAhead { get; init; } = [];

    /// <summary>What will have been flown of a stretch if nothing more happens.</summary>
    public IReadOnlyList<Position> PathInTheEnd { get; init; } = [];

    public bool IsDone => Part == 1;

    /// <summary>Of the site's whole inspection, of which a re-plan's scenario has only what was left.</summary>
    public double Share => Leg.To is Site site ? Leg.Share * (1 - (site.InspectedPercent / 100)) : 0;
}
