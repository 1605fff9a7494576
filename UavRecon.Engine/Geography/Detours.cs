using System.Collections.Concurrent;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>Shortest ways round no-fly zones, over the graph of corners that see each other.</summary>
internal sealed class Detours
{
    private readonly Position[] cornerPositions;
    private readonly Sight[][] sightsFromCorner;
    private readonly ConcurrentDictionary<Position, Outlook> outlooks = [];

    public Detours(Obstacles obstacles)
    {
        Obstacles = obstacles;
        var corners = obstacles.Corners;
        cornerPositions = [.. corners.Select(corner => obstacles.FromPlane(corner.At))];
        sightsFromCorner =
        [
            .. corners.Select(corner =>
                Sights(corner.At, other => other.IsSkimmedFrom(corner.At) && corner.IsSkimmedFrom(other.At))
            ),
        ];
    }

    public Obstacles Obstacles { get; }

    /// <summary>The ways from one position. Keep it while asking for many, and use it on one thread.</summary>
    public Ways From(Position start) => new(this, start);

    private static double Km(Position a, Position b) => double.Hypot(b.X - a.X, b.Y - a.Y);

    private Sight[] Sights(Position point, Func<Obstacles.Corner, bool> wanted) =>
        [
            .. Obstacles
                .Corners.Index()
                .Where(other => wanted(other.Item) && Obstacles.IsClear(point, other.Item.At))
                .Select(other => new Sight(other.Index, Km(point, other.Item.At))),
        ];

    private Outlook OutlookAt(Position position) =>
        outlooks.GetOrAdd(
            position,
            static (key, detours) =>
            {
                var point = detours.Obstacles.ToPlane(key);
                var atWall = detours.Obstacles.IsAtWall(point);
                return new Outlook(
                    point,
                    detours.Obstacles.ZoneAt(key) is null
                        ? detours.Sights(point, corner => atWall || corner.IsSkimmedFrom(point))
                        : null
                );
            },
            this
        );

    private readonly record struct Sight(int Corner, double Km);

    /// <summary>A position on the plane and the corners that it sees; no sights inside a zone.</summary>
    private sealed record Outlook(Position Point, Sight[]? Sights);

    public sealed class Ways(Detours detours, Position start)
    {
        private readonly Outlook origin = detours.OutlookAt(start);
        private (double Km, int Previous)[]? tree;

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

            tree ??= GrowTree(origin.Sights);
            var (last, shortest) = (-1, double.PositiveInfinity);
            foreach (var (corner, km) in target.Sights)
            {
                if (tree[corner].Km + km < shortest)
                {
                    (last, shortest) = (corner, tree[corner].Km + km);
                }
            }

            if (last < 0)
            {
                return null;
            }

            List<Position> path = [end];
            for (var corner = last; corner >= 0; corner = tree[corner].Previous)
            {
                path.Add(detours.cornerPositions[corner]);
            }

            path.Add(start);
            path.Reverse();
            return path;
        }

        /// <summary>Dijkstra's algorithm from the start to every corner.</summary>
        private (double Km, int Previous)[] GrowTree(Sight[] firstSights)
        {
            var best = new (double Km, int Previous)[detours.cornerPositions.Length];
            Array.Fill(best, (double.PositiveInfinity, -1));
            var open = new PriorityQueue<int, double>();
            Relax(firstSights, -1, 0);
            while (open.TryDequeue(out var corner, out var km))
            {
                if (km <= best[corner].Km)
                {
                    Relax(detours.sightsFromCorner[corner], corner, km);
                }
            }

            return best;

            void Relax(Sight[] sights, int from, double soFar)
            {
                foreach (var (corner, km) in sights)
                {
                    if (soFar + km < best[corner].Km)
                    {
                        best[corner] = (soFar + km, from);
                        open.Enqueue(corner, soFar + km);
                    }
                }
            }
        }
    }
}
