using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Engine.Surveys;

/// <summary>Tries points of a survey against paths, with none of the product's geometry of shapes.</summary>
internal sealed class GroundSamples(Scenario scenario, Survey survey)
{
    private const int GridSteps = 30;
    private const int LineSteps = 7;

    private readonly LocalFrame? frame = scenario.Coordinates == Coordinates.Wgs84 ? new(survey.Corners[0]) : null;

    private double ReachKm => (survey.LaneMetres / 2000 ?? 0.002) + 0.0001;

    /// <summary>Those that no path passes near enough to, in the scenario's coordinates.</summary>
    public List<Position> Missed(IEnumerable<IReadOnlyList<Position>> paths)
    {
        var segments = paths.Select(InKm).SelectMany(path => path.Zip(path.Skip(1))).ToList();
        var missed = Points()
            .Where(point => !segments.Exists(line => KmFrom(point, line.First, line.Second) <= ReachKm));
        return [.. missed.Select(km => frame?.ToLonLat(km) ?? km)];
    }

    public double KmToNearestZone(Position position)
    {
        var point = InKm([position])[0];
        var rings = scenario.NoFlyZones.Select(zone => InKm([.. zone.Polygon, zone.Polygon[0]]));
        var distances = rings.Select(ring =>
            IsInside(point, ring) ? 0 : ring.Zip(ring.Skip(1), (from, to) => KmFrom(point, from, to)).Min()
        );
        return distances.DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    private static double KmFrom(Position point, Position from, Position to)
    {
        var (east, north) = (to.X - from.X, to.Y - from.Y);
        var along = ((point.X - from.X) * east) + ((point.Y - from.Y) * north);
        var share = along <= 0 ? 0 : Math.Min(1, along / ((east * east) + (north * north)));
        return double.Hypot(point.X - from.X - (share * east), point.Y - from.Y - (share * north));
    }

    private static bool IsInside(Position point, List<Position> ring)
    {
        var edges = ring.Zip(ring.Skip(1), (from, to) => (From: from, To: to));
        var level = edges.Where(edge => edge.From.Y > point.Y != edge.To.Y > point.Y);
        var crossings = level.Select(edge =>
            double.Lerp(edge.From.X, edge.To.X, (point.Y - edge.From.Y) / (edge.To.Y - edge.From.Y))
        );
        return int.IsOddInteger(crossings.Count(x => x > point.X));
    }

    private static Position Between(Position from, Position to, double east, double north) =>
        new(double.Lerp(from.X, to.X, east), double.Lerp(from.Y, to.Y, north));

    private List<Position> InKm(IReadOnlyList<Position> path) => [.. path.Select(point => frame?.ToKm(point) ?? point)];

    private IEnumerable<Position> Points()
    {
        var outline = InKm(survey.IsLine ? survey.Corners : [.. survey.Corners, survey.Corners[0]]);
        var shares = Enumerable.Range(0, LineSteps + 1).Select(step => (double)step / LineSteps);
        var onOutline = outline
            .Zip(outline.Skip(1))
            .SelectMany(edge => shares.Select(share => Between(edge.First, edge.Second, share, share)));
        if (survey.IsLine)
        {
            return onOutline;
        }

        var least = new Position(outline.Min(corner => corner.X), outline.Min(corner => corner.Y));
        var most = new Position(outline.Max(corner => corner.X), outline.Max(corner => corner.Y));
        var steps = Enumerable.Range(0, GridSteps).Select(step => (step + 0.5) / GridSteps).ToList();
        var grid = steps.SelectMany(east => steps.Select(north => Between(least, most, east, north)));
        return onOutline.Concat(grid.Where(point => IsInside(point, outline)));
    }
}
