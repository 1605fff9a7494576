namespace UavRecon.Engine.Tracking;

internal enum Turn
{
    None,
    TookOff,

    /// <summary>The track begins in mid-flight.</summary>
    FoundFlying,
    Landed,
}

/// <summary>
/// Finds take-offs and landings in a track. It takes the autopilot's word where there is one. Otherwise it goes by
/// height, and where there is none, by leaving a place and coming to rest at a center.
/// </summary>
internal sealed class FlightDetector(double flightHeightMetres)
{
    private const double RestMetres = 6;
    private const double RestSeconds = 8;
    private const double RestSecondsWithoutHeight = 20;
    private const double RestSecondsAtEnd = 2;

    // Two aircraft with one system id contradict each other many times a second.
    private const double SureWordSeconds = 2;
    private const double LeftMetres = 60;
    private const double TouchMetres = 0.3;
    private const double NearGroundAtEndMetres = 2;

    // At a center that lies higher than the take-off, only the descent shows that a drone is down.
    private const double ShareOfDescent = 0.8;

    private static readonly Exactness Barometer = new(SteadyMetres: 0.5, ClearMetres: 3);
    private static readonly Exactness Satellites = new(SteadyMetres: 2, ClearMetres: 10);

    private readonly RecentTrack recent = new();

    // The level that it would read on ground at sea level; without terrain, on any ground.
    private double? groundLevel;
    private double? levelOverCenter;
    private Sighting? restingSince;
    private Sighting? otherWordSince;

    public bool IsFlying { get; private set; }

    /// <summary>Whether it may be down already, though it has not yet been still for long enough to say so.</summary>
    public bool IsSettling { get; private set; }

    /// <summary>Where and when the last turn happened, which may be some points back.</summary>
    public Sighting TurnedAt { get; private set; } = default!;

    /// <summary>Whether the track has so far shown nothing by which to tell the air from the ground.</summary>
    public bool IsUndecided => TurnedAt is null && Now is { IsFlying: null, HeightMetres: null };

    public RecentTrack Recent => recent;

    private Sighting Now => recent.Points[^1];

    private Exactness Exact => Now.HeightMetres is null ? Satellites : Barometer;

    public Turn Hear(Sighting point, Vicinity vicinity)
    {
        var isFirst = recent.Points.Count == 0;
        recent.Add(point);
        if (isFirst)
        {
            return StartsInTheAir(vicinity) ? Rise(Turn.FoundFlying, point, vicinity) : Turn.None;
        }

        if (point.IsFlying is { } said)
        {
            return TakeWord(said, vicinity);
        }

        otherWordSince = null;
        return IsFlying ? LookForLanding(vicinity) : LookForTakeOff(vicinity);
    }

    /// <summary>Many logs end at the touchdown, with no time of rest after it.</summary>
    public Turn End(Vicinity vicinity)
    {
        if (IsFlying && otherWordSince is { } since)
        {
            otherWordSince = null;
            return Land(since);
        }

        if (!IsFlying || !IsSettling || restingSince is null)
        {
            return Turn.None;
        }

        var hasRested = Now.Second - restingSince.Second >= RestSecondsAtEnd;
        return hasRested || AboveGround(vicinity) < NearGroundAtEndMetres ? Land(Touchdown()) : Turn.None;
    }

    private bool StartsInTheAir(Vicinity vicinity)
    {
        if (Now.IsFlying is { } said)
        {
            return said;
        }

        return Now.HeightMetres is { } height ? Math.Abs(height) > Exact.ClearMetres : IsOverSiteInField(vicinity);
    }

    private Turn TakeWord(bool saidToFly, Vicinity vicinity)
    {
        otherWordSince = saidToFly == IsFlying ? null : otherWordSince ?? Now;
        IsSettling = IsFlying && !saidToFly;
        if (otherWordSince is not { } since || Now.Second - since.Second < SureWordSeconds)
        {
            return Turn.None;
        }

        otherWordSince = null;
        return saidToFly ? Rise(Turn.TookOff, since, vicinity) : Land(since);
    }

    private Turn LookForTakeOff(Vicinity vicinity)
    {
        var lowest = recent.Points.Min(point => point.Level);
        if (Now.Level - lowest > Exact.ClearMetres)
        {
            var lastDown = recent.Points.Last(point => point.Level <= lowest + Exact.SteadyMetres);
            return Rise(Turn.TookOff, lastDown, vicinity);
        }

        // One that moves without rising from a height of 0 is being carried.
        var start = recent.Points[0].Position;
        var isCarried = Now.HeightMetres is { } height && Math.Abs(height) <= Exact.ClearMetres;
        if (isCarried || vicinity.Metres(start, Now.Position) < LeftMetres)
        {
            return Turn.None;
        }

        var lastThere = recent.Points.Last(point => vicinity.Metres(start, point.Position) <= RestMetres);
        var showsTakeOff = Now.Level is null && vicinity.CenterAt(start) is not null;
        return Rise(showsTakeOff ? Turn.TookOff : Turn.FoundFlying, lastThere, vicinity);
    }

    private Turn Rise(Turn turn, Sighting from, Vicinity vicinity)
    {
        if (turn == Turn.TookOff)
        {
            groundLevel = from.Level - vicinity.GroundMetres(from.Position);
        }
        else
        {
            var isOverFlatGround = vicinity.GroundMetres(from.Position) == 0;
            groundLevel = from.HeightMetres is not null && isOverFlatGround ? 0 : null;
        }

        IsFlying = true;
        TurnedAt = from;
        levelOverCenter = null;
        restingSince = null;
        return turn;
    }

    private Turn LookForLanding(Vicinity vicinity)
    {
        if (restingSince is null || HasMovedFrom(restingSince, vicinity))
        {
            restingSince = Now;
        }

        var isAtCenter = vicinity.CenterAt(Now.Position) is not null;
        levelOverCenter = isAtCenter ? new[] { levelOverCenter, Now.Level }.Max() : null;
        IsSettling = IsLow(isAtCenter, vicinity);

        var needed = Now.Level is null ? RestSecondsWithoutHeight : RestSeconds;
        return IsSettling && Now.Second - restingSince.Second >= needed ? Land(Touchdown()) : Turn.None;
    }

    private bool HasMovedFrom(Sighting before, Vicinity vicinity) =>
        vicinity.Metres(before.Position, Now.Position) > RestMetres
        || Math.Abs(Now.Level - before.Level ?? 0) > Exact.SteadyMetres;

    private bool IsLow(bool isAtCenter, Vicinity vicinity)
    {
        if (Now.Level is null)
        {
            return isAtCenter && !vicinity.SitesUnder(Now.Position).Any();
        }

        if (levelOverCenter - Now.Level >= ShareOfDescent * flightHeightMetres)
        {
            return true;
        }

        // Over a site in a valley, a drone may well hover as low as it took off.
        return AboveGround(vicinity) < Exact.ClearMetres && !IsOverSiteInField(vicinity);
    }

    private double? AboveGround(Vicinity vicinity) => Now.Level - groundLevel - vicinity.GroundMetres(Now.Position);

    private bool IsOverSiteInField(Vicinity vicinity) =>
        vicinity.SitesUnder(Now.Position).Any() && vicinity.CenterAt(Now.Position) is null;

    private Sighting Touchdown() =>
        recent.Points.First(point => point.Second >= restingSince!.Second && !(point.Level > Now.Level + TouchMetres));

    private Turn Land(Sighting at)
    {
        IsFlying = false;
        IsSettling = false;
        TurnedAt = at;
        recent.Restart();
        return Turn.Landed;
    }

    /// <summary>How far a height wanders at rest, and from where on it is clear of the ground.</summary>
    private sealed record Exactness(double SteadyMetres, double ClearMetres);
}
