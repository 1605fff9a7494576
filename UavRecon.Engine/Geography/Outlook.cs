using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>How one position stands to the zones. It is the same for every drone and wind.</summary>
internal sealed class Outlook
{
    private readonly Obstacles obstacles;

    public Outlook(Position position, Spot spot, Obstacles obstacles)
    {
        this.obstacles = obstacles;
        Position = position;
        Spot = spot;
        Point = obstacles.ToPlane(position);
        Region = obstacles.RegionAt(Point);
        FreeKm = obstacles.LeastKmToAWall(Point);
    }

    public Position Position { get; }

    public Spot Spot { get; }

    /// <summary>On the obstacles' plane.</summary>
    public Position Point { get; }

    /// <inheritdoc cref="Obstacles.RegionAt"/>
    public int? Region { get; }

    /// <summary>No wall is nearer.</summary>
    public double FreeKm { get; }

    /// <summary>The corners at which a way from here can first turn. Only a blocked leg asks for them.</summary>
    public int[] Sights => field ??= obstacles.CornersSeenFrom(Point);

    /// <summary>Whether the zones leave any way between the two.</summary>
    public bool Reaches(Outlook other) => Region is not null && Region == other.Region;

    /// <summary>Whether the straight line between the two is such a way.</summary>
    public bool Sees(Outlook other)
    {
        if (!Reaches(other))
        {
            return false;
        }

        // Most legs are short, and lie within the free circles round their ends.
        var dx = other.Point.X - Point.X;
        var dy = other.Point.Y - Point.Y;
        var freeKm = FreeKm + other.FreeKm;
        return (dx * dx) + (dy * dy) < freeKm * freeKm || obstacles.IsClear(Point, other.Point);
    }
}
