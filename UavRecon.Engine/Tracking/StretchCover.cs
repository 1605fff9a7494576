using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Tracking;

/// <summary>How much of one planned stretch a flight has followed, in km from its start.</summary>
internal sealed class StretchCover(Stretch stretch, LineString path)
{
    // Drones round their corners, and a track has no point at each. A gap no longer than this counts as flown.
    private const double BridgedKm = 0.03;
    private const double SliverKm = 0.001;

    // A piece this short has no direction that a track could show.
    private const double ShortKm = 0.015;

    // The cosine of 35°: crossing a lane is not flying it.
    private const double LeastAlong = 0.82;

    // A flight out or home may cross a lane at a slant, with the camera off. One that flies the lane keeps its distance
    // from it over so long a way, to within the scatter of positions and 7°.
    private const double SteadyKm = 0.05;
    private const double MostDrift = 0.12;

    // Well short of the next lane.
    private readonly double sideKm = Math.Min(0.025, 0.4 * stretch.Survey.LaneMetres / 1000 ?? 0.02);
    private readonly double km = path.Length;

    // Since the drone came near the stretch, and until it is known to follow it.
    private readonly List<Pass> inDoubt = [];
    private List<KmSpan> flown = [];
    private List<KmSpan> told = [];

    public Stretch Stretch => stretch;

    public double Share => flown.Sum(span => span.Km) / km;

    public bool IsWhole => Less([new KmSpan(0, km)], flown).Count == 0;

    public void Add(LineSegment step)
    {
        var corners = path.Coordinates;
        var startKm = 0.0;
        for (var i = 1; i < corners.Length; i++)
        {
            var piece = new LineSegment(corners[i - 1], corners[i]);
            if (PassAlong(piece, startKm, step) is { } pass)
            {
                Weigh(pass);
            }

            startKm += piece.Length;
        }

        if (inDoubt.Count > 0 && path.Distance(new Point(step.P1)) > sideKm)
        {
            inDoubt.Clear();
        }
    }

    /// <summary>The parts that it has flown since this was last asked.</summary>
    public List<LineString> TakeNews()
    {
        var news = Less(flown, told);
        told = flown;
        return news.ConvertAll(PathOf);
    }

    public List<LineString> Left() => Less([new KmSpan(0, km)], flown).ConvertAll(PathOf);

    private static List<KmSpan> Less(List<KmSpan> spans, List<KmSpan> taken) =>
        [.. spans.SelectMany(span => span.Less(taken, SliverKm))];

    private static double LeftOf(LineSegment piece, Coordinate point) =>
        piece.OrientationIndex(point) * piece.DistancePerpendicular(point);

    private static bool Touch(KmSpan one, KmSpan other) =>
        one.From <= other.To + BridgedKm && one.To >= other.From - BridgedKm;

    private Pass? PassAlong(LineSegment piece, double startKm, LineSegment step)
    {
        var length = piece.Length;
        if (length < ShortKm)
        {
            var isNear = step.Distance(piece.MidPoint) <= sideKm;
            return isNear ? new Pass(new KmSpan(startKm, startKm + length), 0, 0) : null;
        }

        var from = length * piece.ProjectionFactor(step.P0);
        var to = length * piece.ProjectionFactor(step.P1);
        var isBeside = piece.DistancePerpendicular(step.P0) <= sideKm && piece.DistancePerpendicular(step.P1) <= sideKm;
        var isAlong = to - from >= LeastAlong * step.Length;
        if (!isBeside || !isAlong || to <= 0 || from >= length)
        {
            return null;
        }

        var span = new KmSpan(startKm + Math.Max(0, from), startKm + Math.Min(length, to));
        return new Pass(span, LeftOf(piece, step.P0), LeftOf(piece, step.P1));
    }

    private void Weigh(Pass pass)
    {
        inDoubt.Add(pass);
        var goesOn = flown.Exists(span => Touch(span, pass.Span));
        if (goesOn || inDoubt.Exists(earlier => IsSteady(earlier, pass)))
        {
            inDoubt.ForEach(each => Join(each.Span));
            inDoubt.Clear();
        }
    }

    private bool IsSteady(Pass first, Pass last)
    {
        var alongKm = last.Span.To - first.Span.From;
        var driftKm = Math.Abs(last.LeftAtEndKm - first.LeftAtStartKm);
        return alongKm >= Math.Min(SteadyKm, km / 2) && driftKm <= MostDrift * Math.Max(alongKm, SteadyKm);
    }

    private void Join(KmSpan added)
    {
        var touched = flown.Where(span => Touch(span, added));
        List<KmSpan> joined = [added, .. touched];
        var from = joined.Min(span => span.From);
        var to = joined.Max(span => span.To);
        var whole = new KmSpan(from <= BridgedKm ? 0 : from, to >= km - BridgedKm ? km : to);
        flown = [.. flown.Except(joined).Append(whole).OrderBy(span => span.From)];
    }

    private LineString PathOf(KmSpan span) => (LineString)new LengthIndexedLine(path).ExtractLine(span.From, span.To);

    /// <summary>One step along the stretch, and how far to the left of it the drone was.</summary>
    private readonly record struct Pass(KmSpan Span, double LeftAtStartKm, double LeftAtEndKm);
}
