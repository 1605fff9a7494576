namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Prices for the sites under which the fleet can carry as little as possible: the duals of the linear programme
/// "cover every site with fractions of workloads, using the fewest multiples of the fleet". It is solved by the
/// revised simplex method, bringing in workloads as they price out. Any prices are valid; these prune best.
/// There is a row for each site, and then one for each kind of drone.
/// </summary>
internal sealed class SitePrices
{
    private const int None = -1;
    private const double CostOfUncovered = 1_000;
    private const int NewColumnsPerScan = 200;

    // Figures under these are taken for rounding.
    private const double LeastGainToEnter = 1e-7;
    private const double LeastGainToList = 1e-6;
    private const double LeastPivot = 1e-7;

    private readonly Workloads[] kinds;
    private readonly int siteCount;
    private readonly int rowCount;
    private readonly List<Column> columns = [];

    // The basis: its inverse, and the amount and the cost of the column that is basic in each row.
    private readonly double[][] inverse;
    private readonly double[] amounts;
    private readonly double[] costs;
    private readonly double[] duals;

    /// <summary>Starts with every site uncovered and every drone unused.</summary>
    private SitePrices(Workloads[] kinds, int siteCount)
    {
        this.kinds = kinds;
        this.siteCount = siteCount;
        rowCount = siteCount + kinds.Length;
        inverse = new double[rowCount][];
        amounts = new double[rowCount];
        costs = new double[rowCount];
        duals = new double[rowCount];
        for (var row = 0; row < rowCount; row++)
        {
            var isSite = row < siteCount;
            inverse[row] = Unit(row, 1);
            costs[row] = isSite ? CostOfUncovered : 0;

            // Slightly uneven right-hand sides keep the simplex method from cycling.
            var unevenness = 1e-6 * Math.Sqrt(row + 2);
            amounts[row] = isSite ? 1 + unevenness : unevenness;

            // A site may be covered more than once, and a drone may stay unused.
            columns.Add(new Column(Cost: 0, Unit(row, isSite ? -1 : 1)));
        }

        double[] oneMoreFleet = [.. new double[siteCount], .. kinds.Select(kind => -(double)kind.Drones)];
        columns.Add(new Column(Cost: 1, oneMoreFleet));
    }

    public static double[] Find(Workloads[] kinds, int siteCount, ProofBudget budget)
    {
        var programme = new SitePrices(kinds, siteCount);
        do
        {
            while (programme.TryPivot())
            {
                budget.Spend(programme.columns.Count);
            }
        } while (programme.TryAddColumns());

        return programme.Prices();
    }

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private double[] Prices() => [.. duals.Take(siteCount).Select(price => Math.Max(0, price))];

    private double[] Unit(int row, double value)
    {
        var entries = new double[rowCount];
        entries[row] = value;
        return entries;
    }

    /// <summary>Brings in workloads that are worth more than their drone costs. False if there are none.</summary>
    private bool TryAddColumns()
    {
        var countBefore = columns.Count;
        var prices = Prices();
        foreach (var (number, kind) in kinds.Index())
        {
            var floor = LeastGainToList - duals[siteCount + number];
            columns.AddRange(kind.WorthMoreThan(floor, prices, NewColumnsPerScan).Select(ColumnOf));
        }

        return columns.Count > countBefore;
    }

    private Column ColumnOf(Workload workload)
    {
        var entries = Unit(siteCount + workload.Kind, 1);
        for (var rest = workload.Set; rest != 0; rest = SiteSet.WithoutLowest(rest))
        {
            entries[SiteSet.Lowest(rest)] = 1;
        }

        return new Column(Cost: 0, entries);
    }

    /// <summary>False when no column at hand lowers the cost.</summary>
    private bool TryPivot()
    {
        UpdateDuals();
        var entering = columns.MinBy(ReducedCost);
        if (ReducedCost(entering) > -LeastGainToEnter)
        {
            return false;
        }

        var direction = inverse.Select(row => Dot(row, entering.Entries)).ToArray();
        var leaving = LeavingRow(direction);
        if (leaving == None)
        {
            return false;
        }

        costs[leaving] = entering.Cost;
        Eliminate(leaving, direction);
        return true;
    }

    private void UpdateDuals()
    {
        Array.Clear(duals);
        for (var row = 0; row < rowCount; row++)
        {
            for (var i = 0; i < rowCount; i++)
            {
                duals[i] += costs[row] * inverse[row][i];
            }
        }
    }

    private double ReducedCost(Column column) => column.Cost - Dot(duals, column.Entries);

    /// <summary>The row whose amount runs out first as the entering column grows.</summary>
    private int LeavingRow(double[] direction)
    {
        var shrinking = Enumerable.Range(0, rowCount).Where(row => direction[row] > LeastPivot).ToList();
        return shrinking.Count == 0 ? None : shrinking.MinBy(row => amounts[row] / direction[row]);
    }

    private void Eliminate(int pivotRow, double[] direction)
    {
        amounts[pivotRow] /= direction[pivotRow];
        for (var i = 0; i < rowCount; i++)
        {
            inverse[pivotRow][i] /= direction[pivotRow];
        }

        for (var row = 0; row < rowCount; row++)
        {
            if (row == pivotRow)
            {
                continue;
            }

            amounts[row] -= direction[row] * amounts[pivotRow];
            for (var i = 0; i < rowCount; i++)
            {
                inverse[row][i] -= direction[row] * inverse[pivotRow][i];
            }
        }
    }

    private readonly record struct Column(double Cost, double[] Entries);
}
