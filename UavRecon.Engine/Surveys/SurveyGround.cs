using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using Coordinates = UavRecon.Engine.Scenarios.Coordinates;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Surveys;

/// <summary>A survey as a shape on a km plane, and what flown paths leave of it.</summary>
internal sealed class SurveyGround
{
    /// <summary>A path this near to a line is along it.</summary>
    public const double AlongALineKm = 0.002;

    /// <summary>For the rounding of positions in files.</summary>
    public const double ToleranceKm = 5e-5;

    // Anything under a square metre, or a metre of line, is rounding too.
    private const double SliverKm = 0.001;

    // Lanes end a little outside their polygon, and a re-plan begins them early.
    private const double OverrunKm = 0.1;

    // As far as a picture is matched.
    private const double SightKm = 0.5;

    private static readonly ConditionalWeakTable<Survey, SurveyGround> Known = [];

    private readonly Coordinates coordinates;

    // Pages ask each second, and nearly always about the same paths.
    private Answer? lastAnswer;

    private SurveyGround(Survey survey, Coordinates coordinates)
    {
        this.coordinates = coordinates;
        Survey = survey;
        Plane = new Plane(coordinates, survey.Corners[0]);
        Whole = survey.IsLine ? Plane.Line(survey.Corners) : Plane.Polygon(survey.Corners);
        HalfWidthKm = survey.IsLine ? AlongALineKm : survey.LaneMetres!.Value / 2000;
        ToFly = Without(Whole, survey.Flown);
    }

    public Survey Survey { get; }

    public Plane Plane { get; }

    public Geometry Whole { get; }

    /// <summary>Without what is flown already.</summary>
    public Geometry ToFly { get; }

    /// <summary>How far to each side a path covers it.</summary>
    public double HalfWidthKm { get; }

    private IPreparedGeometry Surroundings =>
        field ??= PreparedGeometryFactory.Prepare(Whole.Grown(HalfWidthKm + OverrunKm));

    public static SurveyGround Of(Scenario scenario, Survey survey)
    {
        if (!Known.TryGetValue(survey, out var ground) || ground.coordinates != scenario.Coordinates)
        {
            ground = new SurveyGround(survey, scenario.Coordinates);
            Known.AddOrUpdate(survey, ground);
        }

        return ground;
    }

    /// <summary>In km², or for a line in km.</summary>
    public double SizeOf(Geometry part) => Survey.IsLine ? part.Length : part.Area;

    /// <summary>The least flying that covers a part.</summary>
    public double KmToCover(Geometry part) => Survey.IsLine ? part.Length : part.Area / (2 * HalfWidthKm);

    public bool IsInSightOf(Position position) => Whole.IsWithinDistance(new Point(Plane.ToKm(position)), SightKm);

    /// <summary>Flying elsewhere is no part of the survey, however many km it is.</summary>
    public IEnumerable<LineString> PartsOver(LineString path) =>
        Surroundings.Covers(path) ? [path] : path.PartIn(Surroundings.Geometry).Lines();

    /// <summary>What is still to fly after these paths.</summary>
    public Geometry Uncovered(IReadOnlyList<IReadOnlyList<Position>> paths)
    {
        var key = paths.Aggregate(0UL, (hash, path) => path.Aggregate(Memo.Mix(hash, path.Count), Mix));
        var answer = lastAnswer;
        if (answer?.Key != key)
        {
            answer = new Answer(key, Without(ToFly, paths));
            lastAnswer = answer;
        }

        return answer.Uncovered;

        static ulong Mix(ulong hash, Position position) => Memo.Mix(Memo.Mix(hash, position.X), position.Y);
    }

    public IEnumerable<Geometry> PiecesOf(Geometry part)
    {
        if (Survey.IsLine)
        {
            return part.Lines().Where(line => line.Length >= SliverKm);
        }

        return part.Polygons().Where(polygon => polygon.Area >= SliverKm * SliverKm);
    }

    public List<SurveyPatch> PatchesOf(Geometry part) => [.. PiecesOf(part).Select(PatchOf)];

    private SurveyPatch PatchOf(Geometry piece)
    {
        if (piece is not Polygon polygon)
        {
            return new SurveyPatch(Plane.FromKm(piece.Coordinates), Holes: []);
        }

        return new SurveyPatch(CornersOf(polygon.Shell), [.. polygon.Holes.Select(CornersOf)]);

        Position[] CornersOf(LinearRing ring) => Plane.FromKm(ring.Coordinates[..^1]);
    }

    private Geometry Without(Geometry part, IReadOnlyList<IReadOnlyList<Position>> paths)
    {
        if (paths.Count == 0)
        {
            return part;
        }

        var covered = Shapes.Together(paths.Select(Plane.Line)).Grown(HalfWidthKm + ToleranceKm);
        return Shapes.Together(PiecesOf(part.Less(covered)));
    }

    private sealed record Answer(ulong Key, Geometry Uncovered);
}
