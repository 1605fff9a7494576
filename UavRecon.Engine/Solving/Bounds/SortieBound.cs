namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A lower bound from whole sorties, the Lagrangian dual of covering the sites with them. Each site has a price, and so
/// has each model's minute. The fleet's minutes must be worth all the sites' prices, less what any sorties could gain
/// by collecting more than they cost. Any prices give a valid bound, and each round moves them towards better ones.
/// </summary>
internal sealed class SortieBound
{
    private const int Rounds = 50,
        SetUpStepsPerSite = 3_000;

    private readonly Problem problem;
    private readonly int[] sites;
    private readonly DroneKind[][] fleets;
    private readonly List<SortieFinder> finders = [];
    private readonly double[] visits;
    private readonly Prices sitePrices,
        minutePrices,
        crossingPrice = new(1);
    private readonly double crossings;
    private double legPrice,
        longest = double.PositiveInfinity;
    private int round;

    public SortieBound(Problem problem, int[][] served)
    {
        (this.problem, sites) = (problem, [.. served.SelectMany(route => route)]);
        fleets =
        [
            .. problem
                .Drones.Where(kind => kind.Model.Battery > 0)
                .GroupBy(kind => kind.Model, (_, fleet) => fleet.ToArray()),
        ];
        (sitePrices, minutePrices, visits) = (
            new Prices(problem.SiteCount),
            new Prices(fleets.Length),
            new double[problem.SiteCount]
        );
        crossings = problem.Drones.Length * (sites.DistinctBy(site => problem.Priority[site]).Count() - 1.0);
        (Steps, IsDone) = ((long)SetUpStepsPerSite * sites.Length, sites.Length == 0);
    }

    /// <summary>Over all models, at 32 bytes each. Past it the bound stays where it is.</summary>
    public int MostLabels { get; init; } = 12_000_000;

    public bool IsDone { get; private set; }

    /// <summary>The work so far, in legs tried.</summary>
    public long Steps { get; private set; }

    /// <summary>The bound at the present prices, or 0. No sortie of a better plan is longer than the <paramref name="makespan"/> of a known one.</summary>
    public double Round(double makespan, Func<bool> mustStop)
    {
        longest = Math.Min(longest, makespan);
        if (finders.Count < fleets.Length)
        {
            // One model a turn, since setting up cannot be stopped half-way.
            finders.Add(
                new SortieFinder(problem, fleets[finders.Count][0].Model, sites, longest, MostLabels / fleets.Length)
            );
            IsDone = !finders[^1].IsUsable;
            return 0;
        }

        if (round == 0)
        {
            GuessPrices();
        }

        Steps += finders
            .Select(
                (finder, m) =>
                    finder.Walk(
                        sitePrices.Values,
                        new Rates(minutePrices.Values[m], crossingPrice.Values[0]),
                        longest,
                        mustStop
                    )
            )
            .Sum();
        IsDone = finders.Any(finder => !finder.IsUsable);
        if (IsDone || mustStop())
        {
            return 0;
        }

        var worth = sites.Sum(site => sitePrices.Values[site] + Cheapest(site)) - (crossings * crossingPrice.Values[0]);
        var bound = Bisection.EarliestMinute(minute => FleetWorth(minute) >= worth);
        MovePrices((double)round / Rounds);
        IsDone = ++round == Rounds;
        return Math.Min(longest, bound);
    }

    /// <summary>Every sortie is charged a swap, so each drone is given the time for one more than it makes.</summary>
    private static double Capacity(DroneKind[] fleet, double minute) =>
        fleet.Sum(kind => minute > kind.Start.Minute ? minute - kind.Start.Minute + kind.Model.Swap : 0);

    private double FleetWorth(double minute) =>
        fleets.Select((fleet, m) => minutePrices.Values[m] * Capacity(fleet, minute)).Sum();

    /// <summary>A site ends one sortie or none, and none costs nothing.</summary>
    private double Cheapest(int site) => Math.Min(0, finders.Min(finder => finder.CostEndingAt(site)));

    /// <summary>A model's minute is worth the share of an average site that it gets done, and a site what the cheapest model would ask.</summary>
    private void GuessPrices()
    {
        var (km, models) = (
            sites.Average(problem.Neighbours.LegKm),
            fleets.Select(fleet => (fleet[0].Model.Inspection, Pace: problem.PaceOf(fleet[0].Model))).ToArray()
        );
        models
            .Select(model =>
                1 / Math.Max(1e-9, sites.Average(site => model.Inspection[site]) + (1.5 * km * model.Pace))
            )
            .ToArray()
            .CopyTo(minutePrices.Values, 0);
        foreach (var site in sites)
        {
            sitePrices.Values[site] = models
                .Select(
                    (model, m) =>
                        minutePrices.Values[m]
                        * (model.Inspection[site] + (1.2 * problem.Neighbours.LegKm(site) * model.Pace))
                )
                .Min();
        }

        crossingPrice.Values[0] = legPrice = Math.Max(
            1e-6,
            km * models.Select((model, m) => model.Pace * minutePrices.Values[m]).Average()
        );
    }

    /// <summary>What the cheap sorties would use too much of gets dearer. Nearly cheapest ones count in part, which steadies the prices.</summary>
    private void MovePrices(double progress)
    {
        var (blur, step) = (legPrice * 0.3 * Math.Pow(0.05, progress), 0.12 * Math.Pow(0.06, progress));
        var (crossed, loads) = (0.0, new double[fleets.Length]);
        Array.Clear(visits);
        foreach (var site in sites)
        {
            var cheapest = Cheapest(site);
            double Weight(double cost) => Math.Exp((cheapest - cost) / blur);
            var total = Weight(0) + finders.Sum(finder => Weight(finder.CostEndingAt(site)));
            for (var m = 0; m < finders.Count; m++)
            {
                var usage = Weight(finders[m].CostEndingAt(site)) / total is > 1e-4 and var share
                    ? finders[m].Trace(site, share, visits)
                    : default;
                (loads[m], crossed) = (loads[m] + usage.Minutes, crossed + usage.Crossings);
            }
        }

        var busy = loads.Select((load, m) => minutePrices.Values[m] * load).Sum() / Math.Max(1e-9, FleetWorth(longest));
        Array.ForEach(sites, site => sitePrices.Move(site, 1 - visits[site], step * legPrice));
        crossingPrice.Move(0, crossed - (crossings * busy), step * legPrice);
        for (var m = 0; m < fleets.Length; m++)
        {
            minutePrices.Move(
                m,
                (loads[m] / Math.Max(1e-9, Capacity(fleets[m], longest))) - busy,
                0.05 * step * minutePrices.Values[m]
            );
        }
    }

    /// <summary>Prices that climb by Kingma and Ba's Adam: each step is the recent mean of its slope over the slope's recent size.</summary>
    private sealed class Prices(int count)
    {
        private readonly double[] mean = new double[count],
            square = new double[count];

        public double[] Values { get; } = new double[count];

        public void Move(int index, double slope, double step)
        {
            (mean[index], square[index]) = (
                (0.7 * mean[index]) + (0.3 * slope),
                (0.9 * square[index]) + (0.1 * slope * slope)
            );
            Values[index] = Math.Max(0, Values[index] + (step * mean[index] / Math.Sqrt(square[index] + 1e-9)));
        }
    }
}
