using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Flight;

// Which way a leg takes round the zones, and what that means for bounds.
internal sealed partial class SortieModel
{
    /// <summary>
    /// Whether going by way of another stop can never beat a direct leg. Bounds and proofs rest on it.
    /// </summary>
    public bool ObeysTriangleInequality => Airspace.Ground is null && !BrakesAlongLegs && !RampsCanDecideAWay;

    private bool BrakesAlongLegs
    {
        get
        {
            var hasWaypoints = Airspace.Detours is not null || double.IsFinite(limits.LongestSegmentKm);
            return hasWaypoints && limits.StopsAtEveryWaypoint && !braking.IsFree;
        }
    }

    /// <summary>
    /// Gathering speed takes longer on a way with more tailwind. Of two ways that are within seconds of each other at
    /// full speed, the one taken may so be the slower.
    /// </summary>
    private bool RampsCanDecideAWay =>
        Airspace.Detours is not null && Airspace.WindKmh > 0 && Model.AccelerationMps2 is not null;

    private Yardstick Yardstick => field ??= ChooseYardstick();

    /// <summary>
    /// Every position flown through, both ends included; null when the zones leave no way. It is the shortest way in
    /// calm air, and in wind the quickest in level flight.
    /// </summary>
    public IReadOnlyList<Position>? Path(Position from, Position to) => Airspace.Path(from, to, Yardstick);

    /// <summary>The same drone with no leg slower, and less whatever breaks the triangle inequality.</summary>
    public SortieModel Relaxed()
    {
        var model = RampsCanDecideAWay ? Model with { AccelerationMps2 = null } : Model;
        return new SortieModel(scenario, model, Airspace.OverFlatGround(), limits.WithoutStops(), HeightMetres);
    }

    private Yardstick ChooseYardstick()
    {
        var makesHeadway = Airspace.WindKmh < Model.SpeedKmh;
        if (Airspace.WindKmh == 0 || !makesHeadway)
        {
            return Airspace.ByLength;
        }

        // Rule 9: a drone that stops at each corner pays for each. Another brakes once, whichever way it takes.
        return new Yardstick(limits.StopsAtEveryWaypoint ? StraightMinutes : LevelMinutes, LeastMinutes);
    }

    private double LevelMinutes(in Spot from, in Spot to) => LevelMinutes(from, to, Airspace.StraightKm(from, to));
}
