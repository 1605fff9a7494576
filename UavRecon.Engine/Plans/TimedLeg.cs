using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>The flight of one leg on the clock: its climb, its waypoints, and its stretch or its landing.</summary>
internal sealed class TimedLeg
{
    private readonly SortieModel flight;
    private readonly List<TrackPoint> track = [];
    private readonly List<TrackPoint> waypoints = [];
    private double minute;

    public TimedLeg(SortieModel flight, Place from, Place to, IReadOnlyList<Position> path, double startMinute)
    {
        this.flight = flight;
        minute = startMinute;
        Course = flight.CourseAlong(path);
        Climb(from, flight.MinutesUp(from, to));
        if (from is Airborne { HeightMetres: { } metres } && SortieModel.ComesStraightDown(from, to))
        {
            waypoints.AddRange(Course.Points.Select(point => PointAt(point.Position, metres)));
        }
        else
        {
            Cruise();
        }

        if (to is Stretch stretch)
        {
            FlyAlong(stretch);
        }

        track.AddRange(waypoints);
        Descend(to, flight.MinutesDown(from, to));
    }

    public Course Course { get; }

    /// <inheritdoc cref="Leg.Waypoints"/>
    public IReadOnlyList<TrackPoint> Waypoints => waypoints;

    public IReadOnlyList<TrackPoint> Track => track;

    /// <inheritdoc cref="Leg.StretchTrack"/>
    public IReadOnlyList<TrackPoint> StretchTrack { get; private set; } = [];

    public Course? StretchCourse { get; private set; }

    public double StretchKm { get; private set; }

    public double Km { get; private set; }

    public double Minutes { get; private set; }

    private void Climb(Place from, double minutes)
    {
        if (minutes > 0)
        {
            track.Add(PointAt(from.Position, aboveGround: (from as Airborne)?.HeightMetres ?? 0));
            Spend(minutes);
        }
    }

    private void Cruise()
    {
        var start = Course.Points[0];
        waypoints.Add(new TrackPoint(start.Position, minute) { AltitudeMetres = start.Metres });
        Follow(Course);
    }

    private void FlyAlong(Stretch stretch)
    {
        var entry = waypoints.Count - 1;
        var kmBefore = Km;
        StretchCourse = flight.StretchCourse(stretch.Path);
        Follow(StretchCourse);
        StretchTrack = waypoints[entry..];
        StretchKm = Km - kmBefore;
    }

    private void Follow(Course course)
    {
        foreach (var (point, segment) in course.Points.Skip(1).Zip(flight.Segments(course)))
        {
            Spend(segment.Minutes);
            Km += segment.Km;
            waypoints.Add(
                new TrackPoint(point.Position, minute) { AltitudeMetres = point.Metres, SpeedMps = segment.SpeedMps }
            );
        }
    }

    private void Descend(Place to, double minutes)
    {
        if (minutes > 0)
        {
            Spend(minutes);
            track.Add(PointAt(to.Position, aboveGround: 0));
        }
    }

    private TrackPoint PointAt(Position position, double aboveGround) =>
        new(position, minute) { AltitudeMetres = flight.Airspace.GroundMetres(position) + aboveGround };

    private void Spend(double minutes)
    {
        minute += minutes;
        Minutes += minutes;
    }
}
