using System.Numerics;

namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Prices for the sites under which the fleet can carry as little as possible: the duals of the linear programme
/// "cover every site with fractions of workloads, using the fewest multiples of the fleet". It is solved by the
/// revised simplex method, bringing in workloads as they price out. Any prices are valid; these prune best.
/// </summary>
internal sealed class SitePrices
{
    private const double Tiny = 1e-9;
    private const double CostOfUncovered = 1_000;
    private const int NewColumnsPerScan = 200;

    private readonly Workloads[] kinds;
    private readonly int sites,
        rows;
    private readonly double[][] inverse;
    private readonly double[] amounts,
        costs,
        duals;
    private readonly List<(double Cost, double[] Entries)> columns = [];

    private SitePrices(Workloads[] kinds, int sites)
    {
        (this.kinds, this.sites, rows) = (kinds, sites, sites + kinds.Length);
        inverse = [.. Enumerable.Range(0, rows).Select(row => Unit(row, 1))];
        costs = [.. Enumerable.Range(0, rows).Select(row => row < sites ? CostOfUncovered : 0)];
        duals = new double[rows];

        // Slightly uneven right-hand sides keep the simplex method from cycling.
        amounts = [.. Enumerable.Range(0, rows).Select(row => (row < sites ? 1 : 0) + (1e-6 * Math.Sqrt(row + 2)))];
        columns.AddRange(Enumerable.Range(0, rows).Select(row => (0.0, Unit(row, row < sites ? -1 : 1))));
        columns.Add((1, [.. new double[sites], .. kinds.Select(kind => -(double)kind.Drones)]));
    }

    public static double[] Find(Workloads[] kinds, int sites, ProofBudget effort)
    {
        var programme = new SitePrices(kinds, sites);
        do
        {
            while (programme.Pivot())
            {
                effort.Spend(programme.columns.Count);
            }
        } while (programme.AddColumns());
        return programme.Prices;
    }

    private double[] Prices => [.. duals.Take(sites).Select(price => Math.Max(0, price))];

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private double[] Unit(int row, double value)
    {
        var entries = new double[rows];
        entries[row] = value;
        return entries;
    }

    private bool AddColumns()
    {
        var before = columns.Count;
        foreach (
            var workload in kinds.SelectMany(
                (kind, k) => kind.WorthMoreThan(1e-6 - duals[sites + k], Prices, NewColumnsPerScan)
            )
        )
        {
            var entries = Unit(sites + workload.Kind, 1);
            for (var rest = workload.Set; rest != 0; rest &= rest - 1)
            {
                entries[BitOperations.TrailingZeroCount(rest)] = 1;
            }

            columns.Add((0, entries));
        }

        return columns.Count > before;
    }

    /// <summary>False when no column at hand lowers the cost.</summary>
    private bool Pivot()
    {
        Array.Clear(duals);
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < rows; i++)
            {
                duals[i] += costs[row] * inverse[row][i];
            }
        }

        var (cost, entries) = columns.MinBy(column => column.Cost - Dot(duals, column.Entries));
        var direction = inverse.Select(row => Dot(row, entries)).ToArray();
        var leaving = Enumerable
            .Range(0, rows)
            .Where(row => direction[row] > 1e-7)
            .DefaultIfEmpty(-1)
            .MinBy(row => row < 0 ? 0 : amounts[row] / direction[row]);
        if (cost - Dot(duals, entries) > -100 * Tiny || leaving < 0)
        {
            return false;
        }

        inverse[leaving] = [.. inverse[leaving].Select(entry => entry / direction[leaving])];
        (amounts[leaving], costs[leaving]) = (amounts[leaving] / direction[leaving], cost);
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < rows && row != leaving; i++)
            {
                inverse[row][i] -= direction[row] * inverse[leaving][i];
            }

            amounts[row] -= row == leaving ? 0 : direction[row] * amounts[leaving];
        }

        return true;
    }
}
