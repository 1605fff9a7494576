using System.Collections.Concurrent;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>Shortest ways round no-fly zones, over the graph of corners that see each other.</summary>
internal sealed class Detours
{
    private const int NoCorner = -1;

    private readonly Position[] cornerPositions;
    private readonly Sight[][] sightsFromCorner;
    private readonly ConcurrentDictionary<Position, Outlook> outlooks = [];

    public Detours(Obstacles obstacles)
    {
        Obstacles = obstacles;
        cornerPositions = [.. obstacles.Corners.Select(corner => obstacles.FromPlane(corner.At))];
        sightsFromCorner = [.. obstacles.Corners.Select(SightsFrom)];
    }

    public Obstacles Obstacles { get; }

    /// <summary>The ways from one position. Keep it while asking for many, and use it on one thread.</summary>
    public Ways From(Position start) => new(this, start);

    private Sight[] SightsFrom(Obstacles.Corner corner) =>
        Sights(corner.At, other => other.IsSkimmedFrom(corner.At) && corner.IsSkimmedFrom(other.At));

    private Sight[] Sights(Position point, Func<Obstacles.Corner, bool> isWanted)
    {
        var sights = new List<Sight>();
        foreach (var (index, corner) in Obstacles.Corners.Index())
        {
            if (isWanted(corner) && Obstacles.IsClear(point, corner.At))
            {
                sights.Add(new Sight(index, double.Hypot(corner.At.X - point.X, corner.At.Y - point.Y)));
            }
        }

        return [.. sights];
    }

    private Outlook OutlookAt(Position position) =>
        outlooks.GetOrAdd(position, static (key, detours) => detours.LookOutFrom(key), this);

    private Outlook LookOutFrom(Position position)
    {
        var point = Obstacles.ToPlane(position);
        if (Obstacles.ZoneAt(position) is not null)
        {
            return new Outlook(point, null);
        }

        var atWall = Obstacles.IsAtWall(point);
        return new Outlook(point, Sights(point, corner => atWall || corner.IsSkimmedFrom(point)));
    }

    private readonly record struct Sight(int Corner, double Km);

    /// <summary>The shortest way to a corner, and the corner before it.</summary>
    private readonly record struct Arrival(double Km, int Previous);

    /// <summary>A position on the plane and the corners that it sees; no sights inside a zone.</summary>
    private sealed record Outlook(Position Point, Sight[]? Sights);

    public sealed class Ways(Detours detours, Position start)
    {
        private readonly Outlook origin = detours.OutlookAt(start);
        private Arrival[]? arrivals;

        public IReadOnlyList<Position>? PathTo(Position end)
        {
            var target = detours.OutlookAt(end);
            if (origin.Sights is null || target.Sights is null)
            {
                return null;
            }

            if (detours.Obstacles.IsClear(origin.Point, target.Point))
            {
                return [start, end];
            }

            arrivals ??= ArriveAtEveryCorner(origin.Sights);
            var lastCorner = BestLastCorner(arrivals, target.Sights);
            if (lastCorner == NoCorner)
            {
                return null;
            }

            List<Position> path = [end];
            for (var corner = lastCorner; corner != NoCorner; corner = arrivals[corner].Previous)
            {
                path.Add(detours.cornerPositions[corner]);
            }

            path.Add(start);
            path.Reverse();
            return path;
        }

        private static int BestLastCorner(Arrival[] arrivals, Sight[] fromTarget)
        {
            var best = NoCorner;
            var shortest = double.PositiveInfinity;
            foreach (var (corner, km) in fromTarget)
            {
                if (arrivals[corner].Km + km < shortest)
                {
                    best = corner;
                    shortest = arrivals[corner].Km + km;
                }
            }

            return best;
        }

        /// <summary>Dijkstra's algorithm.</summary>
        private Arrival[] ArriveAtEveryCorner(Sight[] firstSights)
        {
            var best = new Arrival[detours.cornerPositions.Length];
            Array.Fill(best, new Arrival(double.PositiveInfinity, NoCorner));
            var open = new PriorityQueue<int, double>();
            Relax(firstSights, NoCorner, 0);
            while (open.TryDequeue(out var corner, out var km))
            {
                if (km <= best[corner].Km)
                {
                    Relax(detours.sightsFromCorner[corner], corner, km);
                }
            }

            return best;

            void Relax(Sight[] sights, int from, double kmSoFar)
            {
                foreach (var (corner, km) in sights)
                {
                    if (kmSoFar + km < best[corner].Km)
                    {
                        best[corner] = new Arrival(kmSoFar + km, from);
                        open.Enqueue(corner, kmSoFar + km);
                    }
                }
            }
        }
    }
}
