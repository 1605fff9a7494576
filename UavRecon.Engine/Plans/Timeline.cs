using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>
/// One drone's route in minutes from the mission's start. The gap between two sorties is a battery swap.
/// </summary>
public sealed record RouteTimeline(
    Drone Drone,
    DroneModel Model,
    IReadOnlyList<Place> Stops,
    IReadOnlyList<Sortie> Sorties
)
{
    /// <summary>The minute of the last landing; 0 for an unused drone.</summary>
    public double Minutes => Sorties.Count == 0 ? 0 : Sorties[^1].LandingMinute;

    public int Swaps => Math.Max(0, Sorties.Count - 1);

    public IEnumerable<Leg> Legs => Sorties.SelectMany(sortie => sortie.Legs);

    public IEnumerable<Site> Sites => Stops.OfType<Site>();

    public IEnumerable<Stretch> Stretches => Stops.OfType<Stretch>();

    /// <summary>Whether it has any site or stretch, and is not only ferried.</summary>
    public bool HasWork => Stops.Any(stop => stop is not CommandCenter);

    /// <summary>Every position flown through, with the minute of arrival.</summary>
    public IEnumerable<TrackPoint> Track => Legs.SelectMany((leg, index) => leg.Track.Skip(index == 0 ? 0 : 1));

    /// <inheritdoc cref="Route.Shares"/>
    public IReadOnlyList<double>? Shares { get; init; }

    internal Route ToRoute() => Stop.ToRoute(Drone.Id, Stop.Of(this));
}

/// <summary>One battery: from a take-off to the next landing. A sortie with no work is a ferry flight.</summary>
public sealed record Sortie(int Number, IReadOnlyList<Leg> Legs, double BatteryLeftPercent)
{
    /// <summary>The ground at its take-off, from which a mission counts its heights. It is 0 without terrain.</summary>
    public double HomeMetres { get; init; }

    public Place From => Legs[0].From;

    public Place To => Legs[^1].To;

    public double TakeOffMinute => Legs[0].DepartureMinute;

    public double LandingMinute => Legs[^1].DoneMinute;

    public double Minutes => LandingMinute - TakeOffMinute;

    public double Km => Legs.Sum(leg => leg.Km);

    public IEnumerable<Site> Sites => Legs.Select(leg => leg.To).OfType<Site>();

    public IEnumerable<Stretch> Stretches => Legs.Select(leg => leg.To).OfType<Stretch>();

    public bool HasWork => Legs.Any(leg => leg.IsWork);
}

/// <summary>
/// The flight to a stop and, at a site, the inspection that ends at <paramref name="DoneMinute"/>. Where a climb or a
/// landing takes time, the <paramref name="Track"/> has a point for each end of it. A leg to a stretch goes on along
/// it.
/// </summary>
public sealed record Leg(
    Place From,
    Place To,
    IReadOnlyList<TrackPoint> Track,
    double Km,
    double DoneMinute,
    double BatteryLeftPercent
)
{
    /// <summary>How much of the site's inspection this leg does.</summary>
    public double Share { get; init; } = 1;

    /// <summary>Whether other legs do the rest of its inspection.</summary>
    public bool IsShared => To is Site && Share != 1;

    /// <summary>Whether it ends in a site or a stretch.</summary>
    public bool IsWork => To is Site or Stretch;

    /// <summary>The end of the track, from where it enters its stretch. Empty if it has none.</summary>
    public IReadOnlyList<TrackPoint> StretchTrack { get; init; } = [];

    public double StretchKm { get; init; }

    public double DepartureMinute => Track[0].Minute;

    public double ArrivalMinute => Track[^1].Minute;

    /// <summary>When its inspection or its stretch begins.</summary>
    public double WorkMinute => StretchTrack.Count > 0 ? StretchTrack[0].Minute : ArrivalMinute;

    public double HoverMinutes => DoneMinute - ArrivalMinute;

    /// <summary>The track from above one stop to above the next, without any climb or landing.</summary>
    internal IReadOnlyList<TrackPoint> Waypoints
    {
        get => field ?? Track;
        init;
    }

    /// <summary>Null only for a leg that a caller has made.</summary>
    internal Course? Course { get; init; }

    internal Course? StretchCourse { get; init; }

    internal IEnumerable<Course> Courses => new[] { Course, StretchCourse }.OfType<Course>();
}

public readonly record struct TrackPoint(Position Position, double Minute)
{
    /// <summary>Above sea level over terrain, and otherwise above the take-off.</summary>
    public double AltitudeMetres { get; init; }

    /// <summary>The ground speed that is asked for on the way here. It is 0 for a point that takes no way.</summary>
    public double SpeedMps { get; init; }
}
