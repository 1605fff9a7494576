using System.Runtime.CompilerServices;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Flight;

/// <summary>The flight from one waypoint to the next.</summary>
/// <param name="SpeedMps">The ground speed to ask of the autopilot.</param>
/// <param name="Minutes">With the time lost in braking at its end, if it does.</param>
internal readonly record struct Segment(double Km, double SpeedMps, double Minutes);

// A leg is a climb, if it starts below the flight height; a cruise; and a descent, if it ends at a center.
internal sealed partial class SortieModel
{
    // On the globe, the parts of a line in wind do not add up to the whole to the last digit.
    private const double JustUnder = 0.999;

    private readonly ulong memoKey;

    /// <summary>Rule 8: from the ground to the flight height.</summary>
    public double ClimbMinutes => VerticalMinutes(HeightMetres);

    /// <summary>Rule 8: from the flight height to touchdown.</summary>
    public double DescentMinutes => VerticalMinutes(-HeightMetres) + ((Model.LandingSeconds ?? 0) / 60);

    /// <summary>Where a cruise's minutes follow from its length alone, how; else null.</summary>
    public SteadyPace? SteadyPace
    {
        get
        {
            var isSteady = Airspace.WindKmh == 0 && Airspace.Ground is null && !BrakesAlongLegs;
            return isSteady ? new SteadyPace(Math.Min(speedCapKmh, Model.SpeedKmh), braking) : null;
        }
    }

    public static bool ComesStraightDown(Place from, Place to) => to is CommandCenter && to.Position == from.Position;

    /// <summary>No cruise between places so far apart is quicker.</summary>
    public double LeastMinutes(double km)
    {
        var level = km * FastestPace;
        return level + braking.Loss(km, level);
    }

    /// <summary>A drone that is about to lift off, for where a route can only start in the air.</summary>
    public Airborne LiftingOff(Position position, double batteryUsed) =>
        new(position, batteryUsed) { HeightMetres = ClimbMinutes + DescentMinutes > 0 ? 0 : null, Home = position };

    /// <summary>
    /// The flight from one stop to the next, round any zones, and along it if it is a stretch. Infinite where there is
    /// no way.
    /// </summary>
    public Cost Leg(Place from, Place to) => Leg(from, to, CruiseMinutes(from.Position, to.Entry));

    /// <summary>The same along a course that is already set, as for a mission that a pilot has loaded.</summary>
    public Cost Leg(Place from, Place to, Course course) => Leg(from, to, CruiseMinutes(course));

    /// <summary>The climb with which a leg begins.</summary>
    public double MinutesUp(Place from, Place to)
    {
        if (from is CommandCenter)
        {
            return ClimbMinutes;
        }

        if (from is Airborne { HeightMetres: { } metres } && !ComesStraightDown(from, to))
        {
            return VerticalMinutes(HeightMetres - metres);
        }

        return 0;
    }

    /// <summary>The descent and landing with which a leg ends.</summary>
    public double MinutesDown(Place from, Place to)
    {
        if (from is Airborne { HeightMetres: { } metres } && ComesStraightDown(from, to))
        {
            return DescentMinutes * metres / HeightMetres;
        }

        return to is CommandCenter ? DescentMinutes : 0;
    }

    /// <summary>From the flight height above one position to that above another.</summary>
    public double CruiseMinutes(Position from, Position to)
    {
        if (Airspace.Ground is not { } ground)
        {
            return CruiseMinutes(Path(from, to));
        }

        var key = KeyOfCruise(from, to);
        if (!ground.Terrain.LegMinutes.TryGet(key, out var minutes))
        {
            var outline = Path(from, to) is { } path ? ground.Terrain.Outlines.Under(path, Airspace, ground) : null;
            minutes = outline is null ? double.PositiveInfinity : CruiseMinutes(CourseOver(outline));
            ground.Terrain.LegMinutes.Set(key, minutes);
        }

        return minutes;
    }

    /// <summary>What a cruise over terrain or round zones is remembered by.</summary>
    public ulong KeyOfCruise(Position from, Position to) =>
        Memo.Mix(Memo.Mix(Memo.Mix(Memo.Mix(memoKey, from.X), from.Y), to.X), to.Y);

    /// <summary>Infinite for no path.</summary>
    public double CruiseMinutes(IReadOnlyList<Position>? path)
    {
        if (path is null)
        {
            return double.PositiveInfinity;
        }

        return Airspace.Ground is null ? FlatMinutes(path) : CruiseMinutes(CourseAlong(path));
    }

    /// <summary>A cruise with no zone or terrain in its way. Infinite for a drone no faster than the wind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double StraightMinutes(in Spot from, in Spot to)
    {
        var km = Airspace.StraightKm(from, to);
        var level = LevelMinutes(from, to, km);
        return level + BrakingAlong(km, level, slopeKm: km);
    }

    /// <summary>No cruise is quicker, whatever zones and terrain lie between. It is quick to work out.</summary>
    public double LeastMinutes(in Spot from, in Spot to) => JustUnder * LevelMinutes(from, to);

    public Course CourseAlong(IReadOnlyList<Position> path)
    {
        if (Airspace.Ground is not { } ground)
        {
            return Course.Level(path, HeightMetres);
        }

        return CourseOver(GroundOutline.Under(path, Airspace, ground));
    }

    /// <summary>
    /// The flight to each waypoint after the first. A slope too steep for the drone's rates slows it.
    /// </summary>
    public Segment[] Segments(Course course)
    {
        var segments = new Segment[course.Points.Count - 1];
        var from = Airspace.Locate(course.Points[0].Position);
        var wholeKm = 0.0;
        var wholeLevel = 0.0;
        for (var i = 0; i < segments.Length; i++)
        {
            var to = Airspace.Locate(course.Points[i + 1].Position);
            var km = Airspace.StraightKm(from, to);
            var level = LevelMinutes(from, to, km);
            var rise = course.Points[i + 1].Metres - course.Points[i].Metres;
            var moving = Math.Max(level, VerticalMinutes(rise));
            wholeKm += km;
            wholeLevel += level;

            var lost = 0.0;
            if (limits.StopsAtEveryWaypoint)
            {
                lost = BrakingAlong(km, level, double.Hypot(km, rise / 1000));
            }
            else if (i == segments.Length - 1)
            {
                lost = braking.Loss(wholeKm, wholeLevel);
            }

            segments[i] = new Segment(km, km == 0 ? 0 : 1000 * km / (60 * moving), moving + lost);
            from = to;
        }

        return segments;
    }

    private HeightBand Band => new(scenario.ClearanceMetres, scenario.CeilingMetres);

    private Cost Leg(Place from, Place to, double cruiseMinutes) =>
        Cost.OfFlying(MinutesUp(from, to) + cruiseMinutes + MinutesAlong(to) + MinutesDown(from, to));

    private Course CourseOver(GroundOutline ground) => Course.Over(ground, Airspace, HeightMetres, Band);

    /// <summary>The sum of a level course's <see cref="Segments"/>, without making them.</summary>
    private double FlatMinutes(IReadOnlyList<Position> path)
    {
        var brakesOnEachLine = limits.StopsAtEveryWaypoint || path.Count == 2;
        var from = Airspace.Locate(path[0]);
        var wholeKm = 0.0;
        var minutes = 0.0;
        for (var i = 1; i < path.Count; i++)
        {
            var to = Airspace.Locate(path[i]);
            var km = Airspace.StraightKm(from, to);
            var level = LevelMinutes(from, to, km);
            wholeKm += km;
            minutes += brakesOnEachLine ? level + BrakingAlong(km, level, slopeKm: km) : level;
            from = to;
        }

        return brakesOnEachLine ? minutes : minutes + braking.Loss(wholeKm, minutes);
    }

    private double CruiseMinutes(Course course)
    {
        var minutes = 0.0;
        foreach (var segment in Segments(course))
        {
            minutes += segment.Minutes;
        }

        return minutes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LevelMinutes(in Spot from, in Spot to, double km) =>
        60 * km / double.MinNative(speedCapKmh, Airspace.GroundSpeedKmh(from, to, km, Model.SpeedKmh));

    /// <summary>A format may cut a long line into equal parts, and the drone then stops after each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BrakingAlong(double km, double levelMinutes, double slopeKm)
    {
        if (slopeKm <= limits.LongestSegmentKm)
        {
            return braking.Loss(km, levelMinutes);
        }

        var parts = Math.Ceiling(slopeKm / limits.LongestSegmentKm);
        return parts * braking.Loss(km / parts, levelMinutes / parts);
    }

    /// <summary>
    /// Up for a positive height, and down for a negative one. It is free where the model has no rate.
    /// </summary>
    private double VerticalMinutes(double metres)
    {
        var rate = metres > 0 ? Model.ClimbMps : Model.DescentMps;
        return Math.Abs(metres) / rate / 60 ?? 0;
    }

    /// <summary>A hash of all that a cruise depends on, but its ends.</summary>
    private ulong KeyOfFlying()
    {
        double?[] rates = [Model.SpeedKmh, Model.ClimbMps, Model.DescentMps, Model.AccelerationMps2, Model.StopSeconds];
        double?[] format = [limits.SpeedCapMps, limits.LongestSegmentKm, limits.StopsAtEveryWaypoint ? 1 : 0];
        double?[] all = [Airspace.Number, HeightMetres, Band.Least, Band.Most, .. rates, .. format];
        return all.Aggregate(0UL, (hash, number) => Memo.Mix(hash, number ?? -1));
    }
}
