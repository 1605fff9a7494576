using System.Collections.Concurrent;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>
/// Ways round no-fly zones, over the graph of corners that see each other. The graph is worked out as far as legs need
/// it. It holds nothing of a drone or the wind, so all models and threads share it.
/// </summary>
internal sealed class Detours
{
    private readonly Func<Position, Spot> locate;
    private readonly Position[] cornerPositions;
    private readonly int[]?[] sightsFromCorner;
    private readonly ConcurrentDictionary<Position, Outlook> outlooks = [];
    private readonly Lazy<Memo> blockedLegs = new();

    public Detours(Obstacles obstacles, Func<Position, Spot> locate)
    {
        this.locate = locate;
        Obstacles = obstacles;
        cornerPositions = [.. obstacles.Corners.Select(corner => obstacles.FromPlane(corner.At))];
        CornerSpots = [.. cornerPositions.Select(locate)];
        sightsFromCorner = new int[cornerPositions.Length][];
    }

    public Obstacles Obstacles { get; }

    public Spot[] CornerSpots { get; }

    /// <summary>The cost of recent detours, for problems too large for a table of them.</summary>
    public Memo BlockedLegs => blockedLegs.Value;

    public Outlook OutlookAt(Position position) =>
        outlooks.GetOrAdd(position, static (key, detours) => detours.LookOutFrom(key), this);

    /// <summary>The corners at which a way can next turn. Threads that ask at once find the same.</summary>
    public int[] SightsFrom(int corner) => sightsFromCorner[corner] ??= Obstacles.CornersSeenFrom(corner);

    /// <summary>Every position of the cheapest way, both ends included; null when the zones leave none.</summary>
    public IReadOnlyList<Position>? Path(Outlook from, Outlook to, Yardstick yardstick)
    {
        if (from.Sees(to))
        {
            return [from.Position, to.Position];
        }

        var turns = from.Reaches(to) ? WayFinder.OfThisThread.Turns(this, from, to, yardstick) : [];
        if (turns.IsEmpty)
        {
            return null;
        }

        var path = new Position[turns.Length + 2];
        path[0] = from.Position;
        for (var i = 0; i < turns.Length; i++)
        {
            path[i + 1] = cornerPositions[turns[i]];
        }

        path[^1] = to.Position;
        return path;
    }

    private Outlook LookOutFrom(Position position) => new(position, locate(position), Obstacles);
}
