using NetTopologySuite.Geometries;

namespace UavRecon.Engine.Surveys;

/// <summary>Which corner of a block a drone begins at.</summary>
internal readonly record struct BlockStart(bool IsAtLastLane, bool IsAtFarEnd)
{
    public static readonly BlockStart[] All = [new(false, false), new(false, true), new(true, false), new(true, true)];
}

/// <summary>
/// Lanes that lie side by side and point the same way, to be flown to and fro. A line is a block of one.
/// </summary>
internal sealed record Block(List<Coordinate[]> Lanes)
{
    /// <summary>
    /// A block ends where the polygon forks, or a zone parts its lanes. Lanes longer than a column are cut too, so
    /// that one battery can fly out along one and home along the next.
    /// </summary>
    public static List<Block> AllOf(LaneRows rows, int columns)
    {
        var spans = rows.Rows.SelectMany(row => row).ToList();
        if (spans.Count == 0)
        {
            return [];
        }

        var start = spans.Min(span => span.From);
        var columnKm = (spans.Max(span => span.To) - start) / columns;
        return [.. Enumerable.Range(0, columns).SelectMany(column => InColumn(rows, BoundsOf(column)))];

        KmSpan BoundsOf(int column) => new(start + (column * columnKm), start + ((column + 1) * columnKm));
    }

    public Coordinate EntryAt(BlockStart start)
    {
        var lane = start.IsAtLastLane ? Lanes[^1] : Lanes[0];
        return start.IsAtFarEnd ? lane[^1] : lane[0];
    }

    public IEnumerable<Coordinate[]> FlownFrom(BlockStart start)
    {
        var isBackwards = start.IsAtFarEnd;
        foreach (var lane in start.IsAtLastLane ? Enumerable.Reverse(Lanes) : Lanes)
        {
            yield return isBackwards ? [.. Enumerable.Reverse(lane)] : lane;
            isBackwards = !isBackwards;
        }
    }

    private static List<Block> InColumn(LaneRows rows, KmSpan column)
    {
        var blocks = new List<Block>();
        var before = new List<(KmSpan Span, Block Block)>();
        foreach (var (row, all) in rows.Rows.Index())
        {
            var spans = all.SelectMany(span => PartIn(column, span)).ToList();
            var here = new List<(KmSpan Span, Block Block)>();
            foreach (var span in spans)
            {
                var beside = before.FindAll(earlier => earlier.Span.Overlaps(span));
                var goesOn = beside.Count == 1 && spans.Count(beside[0].Span.Overlaps) == 1;
                var block = goesOn ? beside[0].Block : new Block([]);
                if (!goesOn)
                {
                    blocks.Add(block);
                }

                block.Lanes.Add([rows.At(row, span.From), rows.At(row, span.To)]);
                here.Add((span, block));
            }

            before = here;
        }

        return blocks;
    }

    /// <summary>A lane that only just reaches into the next column stays whole.</summary>
    private static IEnumerable<KmSpan> PartIn(KmSpan column, KmSpan span)
    {
        var leastKm = column.Km / 10;
        var part = new KmSpan(CutAt(column.From), CutAt(column.To));
        return part.Km > 0 ? [part] : [];

        double CutAt(double border)
        {
            if (border - span.From >= leastKm && span.To - border >= leastKm)
            {
                return border;
            }

            return border <= (span.From + span.To) / 2 ? span.From : span.To;
        }
    }
}
