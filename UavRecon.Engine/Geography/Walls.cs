using System.Runtime.CompilerServices;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>One straight edge of an obstacle, on the km plane.</summary>
internal readonly record struct Wall(Position From, Position To);

/// <summary>All walls in a tree of boxes, so that a line is held against only those that it passes near.</summary>
internal sealed class Walls
{
    private const int MostInALeaf = 4;

    // Boxes are this much larger than their walls, so that rounding hides none.
    private const double MarginKm = 1e-7;

    private readonly Wall[] walls;

    // Each box is followed by those inside it.
    private readonly Box[] boxes;

    public Walls(IEnumerable<Wall> all)
    {
        walls = [.. all];
        var tree = new List<Box>();
        if (walls.Length > 0)
        {
            AddBox(tree, first: 0, walls.Length);
        }

        boxes = [.. tree];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AreCrossedBy(Position a, Position b)
    {
        var line = Box.Round(a, b);
        var dx = b.X - a.X;
        var dy = b.Y - a.Y;
        var next = 0;
        while (next < boxes.Length)
        {
            ref readonly var box = ref boxes[next];
            if (!box.Overlaps(line) || box.LiesBeside(a, dx, dy))
            {
                next = box.After;
                continue;
            }

            foreach (ref readonly var wall in walls.AsSpan(box.FirstWall, box.WallCount))
            {
                if (Crosses(wall, a, b))
                {
                    return true;
                }
            }

            next++;
        }

        return false;
    }

    /// <summary>No wall is nearer to the point.</summary>
    public double LeastKmFrom(Position point)
    {
        var least = double.PositiveInfinity;
        var next = 0;
        while (next < boxes.Length)
        {
            ref readonly var box = ref boxes[next];
            var km = box.KmFrom(point);
            if (km >= least)
            {
                next = box.After;
                continue;
            }

            if (box.WallCount > 0)
            {
                least = km;
            }

            next++;
        }

        return least;
    }

    /// <summary>Two segments cross where the ends of each lie on opposite sides of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Crosses(in Wall wall, Position a, Position b) =>
        IsLeftOf(a, b, wall.From) != IsLeftOf(a, b, wall.To)
        && IsLeftOf(wall.From, wall.To, a) != IsLeftOf(wall.From, wall.To, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLeftOf(Position from, Position to, Position point) =>
        (to.X - from.X) * (point.Y - from.Y) > (to.Y - from.Y) * (point.X - from.X);

    private static Box BoxRound(ReadOnlySpan<Wall> some)
    {
        var least = some[0].From;
        var most = least;
        foreach (var (from, to) in some)
        {
            least = new(Math.Min(least.X, Math.Min(from.X, to.X)), Math.Min(least.Y, Math.Min(from.Y, to.Y)));
            most = new(Math.Max(most.X, Math.Max(from.X, to.X)), Math.Max(most.Y, Math.Max(from.Y, to.Y)));
        }

        return Box.Round(least, most);
    }

    /// <summary>Halves the walls across their box's longer side, until few are left.</summary>
    private void AddBox(List<Box> tree, int first, int count)
    {
        var inside = walls.AsSpan(first, count);
        var box = BoxRound(inside);
        var index = tree.Count;
        if (count <= MostInALeaf)
        {
            tree.Add(box with { FirstWall = first, WallCount = count, After = index + 1 });
            return;
        }

        Func<Wall, double> along =
            box.HalfWidth > box.HalfHeight ? wall => wall.From.X + wall.To.X : wall => wall.From.Y + wall.To.Y;
        inside.Sort((one, other) => along(one).CompareTo(along(other)));

        var half = count / 2;
        tree.Add(box);
        AddBox(tree, first, half);
        AddBox(tree, first + half, count - half);
        tree[index] = box with { After = tree.Count };
    }

    /// <summary>A box by its middle. Only one with no boxes inside it lists walls.</summary>
    private readonly record struct Box(double X, double Y, double HalfWidth, double HalfHeight)
    {
        public int FirstWall { get; init; }

        public int WallCount { get; init; }

        /// <summary>The next box that is not inside this one.</summary>
        public int After { get; init; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Box Round(Position a, Position b) =>
            new(
                (a.X + b.X) / 2,
                (a.Y + b.Y) / 2,
                (Math.Abs(b.X - a.X) / 2) + MarginKm,
                (Math.Abs(b.Y - a.Y) / 2) + MarginKm
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Overlaps(in Box other) =>
            Math.Abs(X - other.X) <= HalfWidth + other.HalfWidth
            && Math.Abs(Y - other.Y) <= HalfHeight + other.HalfHeight;

        /// <summary>Whether all of it is on one side of the endless line from a point in a direction.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool LiesBeside(Position point, double dx, double dy)
        {
            var middleOffLine = Math.Abs((dx * (Y - point.Y)) - (dy * (X - point.X)));
            return middleOffLine > (Math.Abs(dx) * HalfHeight) + (Math.Abs(dy) * HalfWidth);
        }

        public double KmFrom(Position point)
        {
            var across = Math.Max(0, Math.Abs(point.X - X) - HalfWidth);
            var along = Math.Max(0, Math.Abs(point.Y - Y) - HalfHeight);
            return Math.Sqrt((across * across) + (along * along));
        }
    }
}
