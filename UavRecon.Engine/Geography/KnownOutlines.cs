using System.Collections.Concurrent;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>
/// The outlines of recent legs, which a fleet flies at many heights. When it is full, it starts afresh.
/// </summary>
internal sealed class KnownOutlines
{
    // About 36 MB. An outline's other parts weigh as much as a dozen points.
    private const int MostPoints = 1_500_000;
    private const int PointsOfOverhead = 12;

    private readonly ConcurrentDictionary<
        (long Airspace, Position From, Position To, ulong Turns),
        GroundOutline
    > outlines = [];
    private int points;

    public GroundOutline Under(IReadOnlyList<Position> path, Airspace airspace, Ground ground)
    {
        var key = (airspace.Number, path[0], path[^1], HashOfTurns(path));
        if (outlines.TryGetValue(key, out var known))
        {
            return known;
        }

        var outline = GroundOutline.Under(path, airspace, ground);
        if (Interlocked.Add(ref points, PointsOfOverhead + outline.Points.Length) > MostPoints)
        {
            points = 0;
            outlines.Clear();
        }

        return outlines[key] = outline;
    }

    /// <summary>In wind, two models may pass a zone on different sides.</summary>
    private static ulong HashOfTurns(IReadOnlyList<Position> path)
    {
        var hash = 0UL;
        for (var i = 1; i < path.Count - 1; i++)
        {
            hash = Memo.Mix(Memo.Mix(hash, path[i].X), path[i].Y);
        }

        return hash;
    }
}
