namespace UavRecon.Engine.Tracking;

/// <summary>The last half minute of a track, at no more than four points a second.</summary>
internal sealed class RecentTrack
{
    private const double KeptSeconds = 30;
    private const double LeastSecondsApart = 0.25;

    private readonly List<Sighting> points = [];

    /// <summary>The oldest first. A sparse track always keeps the point before its last.</summary>
    public IReadOnlyList<Sighting> Points => points;

    public void Add(Sighting point)
    {
        if (points.Count > 1 && points[^1].Second - points[^2].Second < LeastSecondsApart)
        {
            points.RemoveAt(points.Count - 1);
        }

        points.Add(point);
        while (points.Count > 2 && point.Second - points[0].Second > KeptSeconds)
        {
            points.RemoveAt(0);
        }
    }

    /// <summary>Forgets all but the last point.</summary>
    public void Restart() => points.RemoveRange(0, points.Count - 1);

    /// <summary>The latest point that is at least so much older than the last; else the oldest.</summary>
    public Sighting Before(double seconds) =>
        points.FindLast(point => points[^1].Second - point.Second >= seconds) ?? points[0];
}
