using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>How near a node lies to a corner of its cell, from 0 to 1.</summary>
internal readonly record struct Nearness(int Node, int Corner, float Share);

/// <summary>Square grids over each priority class, each with cells half as wide as the one before.</summary>
internal sealed class Grids
{
    private const int MostGrids = 8;

    private readonly Dictionary<(int Grid, int Class, int Column, int Row), int> cornerNumbers = [];
    private readonly List<Nearness> nearnesses = [];
    private readonly List<double> cellKm = [];

    /// <param name="spots">By node. The root's is not used.</param>
    public Grids(Spot[] spots, int[] classOf, double finestKm)
    {
        // On the globe, the two axes along which the sites spread most make a good enough map.
        Func<Spot, double>[] axes = [spot => spot.X, spot => spot.Y, spot => spot.Z];
        var along = axes.Select(axis => FromLeast([.. spots.Skip(1).Select(axis)]));
        var map = along.OrderByDescending(kms => kms.Max()).ToArray();

        var km = map[0].Max() / 2;
        for (var grid = 0; grid < MostGrids && km > finestKm; grid++)
        {
            for (var node = 1; node < spots.Length; node++)
            {
                AddCorners(node, (grid, classOf[node]), map[0][node - 1] / km, map[1][node - 1] / km, km);
            }

            km /= 2;
        }

        Nearnesses = [.. nearnesses];
        CellKm = [.. cellKm];
    }

    public Nearness[] Nearnesses { get; }

    /// <summary>For each corner, the width of its cells.</summary>
    public double[] CellKm { get; }

    private static double[] FromLeast(double[] kms)
    {
        var least = kms.Min();
        return Array.ConvertAll(kms, km => km - least);
    }

    private void AddCorners(int node, (int Grid, int Class) layer, double x, double y, double km)
    {
        for (var column = (int)x; column <= (int)x + 1; column++)
        {
            for (var row = (int)y; row <= (int)y + 1; row++)
            {
                var key = (layer.Grid, layer.Class, column, row);
                if (cornerNumbers.TryAdd(key, cellKm.Count))
                {
                    cellKm.Add(km);
                }

                var share = (1 - Math.Abs(x - column)) * (1 - Math.Abs(y - row));
                nearnesses.Add(new Nearness(node, cornerNumbers[key], (float)share));
            }
        }
    }
}
