using NetTopologySuite.Geometries;

namespace UavRecon.Engine.Surveys;

/// <summary>
/// All of a survey's lanes in one order, each in the direction in which it is flown. Lanes that follow each other lie
/// side by side, so any run of a sweep is a compact patch.
/// </summary>
internal static class Sweep
{
    /// <summary>From a corner of the first block, and then always on to the nearest corner of another.</summary>
    public static List<Coordinate[]> Through(List<Block> blocks, BlockStart start)
    {
        var lanes = new List<Coordinate[]>();
        var left = blocks.ToList();
        var next = 0;
        while (left.Count > 0)
        {
            lanes.AddRange(left[next].FlownFrom(start));
            left.RemoveAt(next);
            (next, start) = Nearest(left, lanes[^1][^1]);
        }

        return lanes;
    }

    private static (int Block, BlockStart Start) Nearest(List<Block> blocks, Coordinate here)
    {
        var nearest = (Block: 0, Start: default(BlockStart));
        var leastKm = double.PositiveInfinity;
        for (var block = 0; block < blocks.Count; block++)
        {
            foreach (var start in BlockStart.All)
            {
                var km = blocks[block].EntryAt(start).Distance(here);
                if (km < leastKm)
                {
                    leastKm = km;
                    nearest = (block, start);
                }
            }
        }

        return nearest;
    }
}
