using NetTopologySuite.Geometries;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Replanning;

/// <summary>A stretch or a part of one that is confirmed, due or planned.</summary>
public sealed record SurveyPart(IReadOnlyList<Position> Path, SiteState State, double Km)
{
    /// <summary>Assumed: the drone that flies it. A confirmed part has none.</summary>
    public Drone? Drone { get; init; }

    /// <summary>Assumed: when its stretch ends, with the delays reported so far.</summary>
    public double? ExpectedMinute { get; init; }

    /// <summary>The planned stretch that it is a part of. A confirmed part has none.</summary>
    public Stretch? Stretch { get; init; }
}

/// <summary>A survey at one minute of a mission.</summary>
public sealed class SurveyStatus
{
    // A line has no width to click on.
    private const double LeastReachKm = 0.05;

    private readonly SurveyGround ground;
    private readonly Lazy<Geometry> open;

    internal SurveyStatus(Survey survey, SurveyGround ground, IReadOnlyList<SurveyPart> parts, Func<Geometry> findOpen)
    {
        this.ground = ground;
        open = new Lazy<Geometry>(findOpen);
        Survey = survey;
        Parts = parts;
    }

    public Survey Survey { get; }

    /// <summary>No two overlap. Over a polygon, each stands for the ground within half a lane of it.</summary>
    public IReadOnlyList<SurveyPart> Parts { get; }

    /// <summary>The ground that nothing has covered, and no plan in force will.</summary>
    public IReadOnlyList<SurveyPatch> Open => field ??= ground.PatchesOf(open.Value);

    /// <summary>Of <see cref="Open"/>, in km², or for a line in km.</summary>
    public double OpenSize => ground.SizeOf(open.Value);

    /// <summary>That of its least advanced ground: it is confirmed only if all of it is.</summary>
    public SiteState State
    {
        get
        {
            SiteState[] leastAdvancedFirst = [SiteState.Open, SiteState.Planned, SiteState.Due];
            return leastAdvancedFirst.FirstOrDefault(state => KmThatIs(state) > 0, SiteState.Confirmed);
        }
    }

    /// <summary>Assumed: when its last stretch ends. Null if none is due or planned.</summary>
    public double? ExpectedMinute => Parts.Max(part => part.ExpectedMinute);

    /// <summary>Someone has said that all of it is done, whatever the plans did.</summary>
    internal bool IsConfirmedWhole { get; init; }

    /// <summary>Km of flying. For open ground it is the least that would cover it.</summary>
    public double KmThatIs(SiteState state) =>
        state == SiteState.Open
            ? ground.KmToCover(open.Value)
            : Parts.Where(part => part.State == state).Sum(part => part.Km);

    /// <summary>Whether a picture of that place could show any of the survey.</summary>
    public bool IsInSightOf(Position position) => ground.IsInSightOf(position);

    /// <summary>The nearest part, if it passes over that place or close by.</summary>
    public SurveyPart? PartAt(Position position)
    {
        var point = new Point(ground.Plane.ToKm(position));
        var reachKm = Math.Max(ground.HalfWidthKm, LeastReachKm);
        double KmTo(SurveyPart part) => ground.Plane.Line(part.Path).Distance(point);

        var isNear = ground.Whole.IsWithinDistance(point, reachKm);
        return isNear && Parts.MinBy(KmTo) is { } nearest && KmTo(nearest) <= reachKm ? nearest : null;
    }

    /// <summary>From 0 to 1, by km of flying.</summary>
    public double ShareThatIs(SiteState state)
    {
        var km = Enum.GetValues<SiteState>().Sum(KmThatIs);
        if (km == 0)
        {
            return state == State ? 1 : 0;
        }

        return KmThatIs(state) / km;
    }
}
