using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Surveys;

/// <summary>Chooses a survey's lanes: their direction, their length, and the order in which they are flown.</summary>
internal sealed class LaneLayout
{
    // Only directions whose bare flying is this near to the least are tried with batteries.
    private const double PromisingShare = 1.15;
    private const int MostPromising = 5;

    // Beside a zone, uncovered ground that is thinner than this does not get a pass of its own.
    private const double ThinnestGapKm = 0.01;

    // A corner that moves a line by less is not worth a waypoint.
    private const double StraightEnoughKm = 0.0005;
    private const double ShortestLineKm = 0.002;

    private readonly SurveyGround ground;
    private readonly Geometry keepOut;
    private readonly Wind? wind;
    private readonly SweepEstimate estimate;

    private LaneLayout(Scenario scenario, Survey survey)
    {
        ground = SurveyGround.Of(scenario, survey);
        keepOut = KeepOut.Near(scenario, ground);
        wind = scenario.Wind;
        estimate = new SweepEstimate(scenario, ground.Plane);
    }

    /// <summary>As a <see cref="Sweep"/>.</summary>
    public static List<Position[]> Of(Scenario scenario, Survey survey)
    {
        var layout = new LaneLayout(scenario, survey);
        var sweep = survey.IsLine ? layout.AlongLine() : layout.OverPolygon();
        return sweep.ConvertAll(layout.ground.Plane.FromKm);
    }

    private static IEnumerable<Block> AsBlocks(IEnumerable<Geometry> lines) =>
        lines
            .Where(line => line.Length >= ShortestLineKm)
            .Select(line => new Block([DouglasPeuckerSimplifier.Simplify(line, StraightEnoughKm).Coordinates]));

    private List<Coordinate[]> AlongLine()
    {
        var line = ground.Whole;
        if (ground.Survey.Flown.Count > 0)
        {
            var left = ground.ToFly.Less(keepOut.Grown(ShortestLineKm));
            line = line.PartIn(left.Grown(LaneRows.OverlapKm));
        }

        var start = new Point(ground.Whole.Coordinate);
        var pieces = line.Less(keepOut).Lines().OrderBy(start.Distance);
        List<Block> blocks = [.. AsBlocks(pieces)];
        return blocks.Count == 0 ? [] : BothWays(blocks).MinBy(way => estimate.FlyingMinutes(way.Sweep))!.Sweep;
    }

    private List<Coordinate[]> OverPolygon()
    {
        var choices = PromisingRows().SelectMany(rows => Columns(rows).Select(columns => Block.AllOf(rows, columns)));
        var best = choices.SelectMany(BothWays).MinBy(way => estimate.MissionMinutes(way.Sweep));
        if (best is null)
        {
            return [];
        }

        var passes = PassesRoundZones(best.Sweep);
        return passes.Count == 0 ? best.Sweep : Sweep.Through([.. best.Blocks, .. passes], best.Start);
    }

    private static IEnumerable<Way> BothWays(List<Block> blocks)
    {
        foreach (var start in BlockStart.All.Where(start => !start.IsAtLastLane))
        {
            yield return new Way(blocks, start, Sweep.Through(blocks, start));
        }
    }

    /// <summary>The quickest first.</summary>
    private List<LaneRows> PromisingRows()
    {
        var timed = new List<(LaneRows Rows, double Minutes)>();
        foreach (var bearing in Bearings())
        {
            var rows = new LaneRows(ground, keepOut, bearing);
            var blocks = Block.AllOf(rows, columns: 1);
            if (blocks.Count > 0)
            {
                timed.Add((rows, estimate.FlyingMinutes(Sweep.Through(blocks, default))));
            }
        }

        var least = timed.Select(each => each.Minutes).DefaultIfEmpty().Min();
        var promising = timed.Where(each => each.Minutes <= PromisingShare * least).OrderBy(each => each.Minutes);
        return [.. promising.Take(MostPromising).Select(each => each.Rows)];
    }

    private List<double> Bearings()
    {
        if (ground.Survey.LaneDegrees is { } given)
        {
            return [given % 180];
        }

        var polygon = (Polygon)ground.Whole;
        var bearings = LaneBearings.WorthTrying(polygon);
        if (wind is { SpeedKmh: > 0 })
        {
            bearings.AddRange(wind.FromDegrees % 180, (wind.FromDegrees + 90) % 180);
        }

        return bearings.FindAll(bearing =>
            LaneBearings.CountLanes(polygon, bearing, 2 * ground.HalfWidthKm) <= Limits.Lanes
        );
    }

    /// <summary>Every drone must be able to fly out along a lane and home along the next.</summary>
    private IEnumerable<int> Columns(LaneRows rows)
    {
        const int MostColumns = 50;
        var longestKm = rows.Rows.SelectMany(row => row).Max(span => span.Km);
        int[] lanesInABattery = [2, 4, 6];
        return lanesInABattery
            .Select(lanes => (int)Math.Min(MostColumns, Math.Ceiling(lanes * longestKm / estimate.ShortestRangeKm)))
            .Distinct();
    }

    /// <summary>
    /// A lane that stops at a zone leaves some of its strip beside the zone unseen. The zone's edge is never more than
    /// half a lane from that ground, so it is flown along there.
    /// </summary>
    private List<Block> PassesRoundZones(List<Coordinate[]> sweep)
    {
        if (keepOut.IsEmpty)
        {
            return [];
        }

        var unseen = ground.Uncovered(sweep.ConvertAll(ground.Plane.FromKm)).Less(keepOut);
        var gaps = unseen.Grown(-ThinnestGapKm / 2);
        if (gaps.IsEmpty)
        {
            return [];
        }

        var edges = Shapes.Together(keepOut.Polygons().SelectMany(zone => zone.Holes.Prepend(zone.Shell)));
        return [.. AsBlocks(edges.PartIn(gaps.Grown(ground.HalfWidthKm + ThinnestGapKm)).Lines())];
    }

    private sealed record Way(List<Block> Blocks, BlockStart Start, List<Coordinate[]> Sweep);
}
