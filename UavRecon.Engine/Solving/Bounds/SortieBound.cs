namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// A lower bound from whole sorties, the Lagrangian dual of covering the sites with them. Each site has a price, and so
/// has each model's minute. The fleet's minutes must be worth all the sites' prices, less what any sorties could gain
/// by collecting more than they cost. Any prices give a valid bound, and each round moves them towards better ones.
/// A "crossing" is a leg from one priority class to the next. A route has few, so they are priced too.
/// </summary>
internal sealed class SortieBound
{
    private const int Rounds = 50;
    private const int SetUpStepsPerSite = 3_000;
    private const int LabelsPerSite = 3_000;
    private const double LeastDivisor = 1e-9;
    private const double LeastLegPrice = 1e-6;
    private const double LeastShareTraced = 1e-4;

    private readonly Problem problem;
    private readonly int[] sites;
    private readonly double mostCrossings;

    // By model.
    private readonly DroneKind[][] fleets;
    private readonly List<SortieFinder> finders = [];

    private readonly AdaptivePrices sitePrices;
    private readonly AdaptivePrices minutePrices;
    private readonly AdaptivePrices crossingPrice = new(1);

    // For each site, how often the cheap sorties would visit it.
    private readonly double[] visits;

    // The first price of a typical leg, which sets the scale of the steps.
    private double legPrice;
    private double bestMakespan = double.PositiveInfinity;

    public SortieBound(Problem problem, int[][] served)
    {
        this.problem = problem;
        sites = [.. served.SelectMany(route => route)];
        var flying = problem.Drones.Where(kind => kind.Model.Battery > 0);
        fleets = [.. flying.GroupBy(kind => kind.Model).Select(fleet => fleet.ToArray())];
        sitePrices = new AdaptivePrices(problem.SiteCount);
        minutePrices = new AdaptivePrices(fleets.Length);
        visits = new double[problem.SiteCount];

        var classes = sites.DistinctBy(site => problem.Priority[site]).Count();
        mostCrossings = problem.Drones.Length * (classes - 1.0);
        Steps = (long)SetUpStepsPerSite * sites.Length;
        MostLabels = Math.Clamp(LabelsPerSite * sites.Length, 2_000_000, 12_000_000);
        IsDone = sites.Length == 0;
    }

    /// <summary>Over all models, at 32 bytes each. Past it the bound stays where it is.</summary>
    public int MostLabels { get; init; }

    public bool IsDone { get; private set; }

    /// <summary>Those that gave a bound.</summary>
    public int RoundsDone { get; private set; }

    /// <summary>The work so far, in legs tried.</summary>
    public long Steps { get; private set; }

    /// <summary>The bound at the present prices, or 0.</summary>
    /// <param name="makespan">That of a known plan. No sortie of a better one is longer.</param>
    public double Round(double makespan, Func<bool> mustStop)
    {
        bestMakespan = Math.Min(bestMakespan, makespan);
        if (finders.Count < fleets.Length)
        {
            // One model a turn, since setting up cannot be stopped half-way.
            SetUpNextModel();
            return 0;
        }

        if (RoundsDone == 0)
        {
            GuessPrices();
        }

        FindCheapSorties(mustStop);
        if (IsDone || mustStop())
        {
            return 0;
        }

        var sitesWorth = sites.Sum(site => sitePrices.Values[site] + CheapestEndingAt(site));
        var needed = sitesWorth - (mostCrossings * crossingPrice.Values[0]);
        var bound = Bisection.EarliestMinute(minute => FleetWorth(minute) >= needed);
        MovePrices(progress: (double)RoundsDone / Rounds);
        RoundsDone++;
        IsDone = RoundsDone == Rounds;
        return bound;
    }

    /// <summary>Every sortie is charged a swap, so each drone is given the time for one more than it makes.</summary>
    private static double Capacity(DroneKind[] fleet, double minute) =>
        fleet.Sum(kind => minute > kind.Start.Minute ? minute - kind.Start.Minute + kind.Model.Swap : 0);

    private ModelTable ModelOf(int number) => fleets[number][0].Model;

    private void SetUpNextModel()
    {
        var finder = new SortieFinder(problem, ModelOf(finders.Count), sites, bestMakespan, MostLabels / fleets.Length);
        finders.Add(finder);
        IsDone = !finder.IsUsable;
    }

    private void FindCheapSorties(Func<bool> mustStop)
    {
        foreach (var (model, finder) in finders.Index())
        {
            var prices = new SortiePrices(sitePrices.Values, minutePrices.Values[model], crossingPrice.Values[0]);
            Steps += finder.Walk(prices, bestMakespan, mustStop);
        }

        IsDone = finders.Any(finder => !finder.IsUsable);
    }

    private double FleetWorth(double minute) =>
        fleets.Select((fleet, model) => minutePrices.Values[model] * Capacity(fleet, minute)).Sum();

    /// <summary>A site ends one sortie or none, and none costs nothing.</summary>
    private double CheapestEndingAt(int site) => Math.Min(0, finders.Min(finder => finder.CostEndingAt(site)));

    /// <summary>
    /// A model's minute is worth the share of an average site that it gets done, and a site what the cheapest model
    /// would ask.
    /// </summary>
    private void GuessPrices()
    {
        // A good route flies somewhat more for each site than the way to its nearest neighbours.
        const double LegsPerAverageSite = 1.5;
        const double LegsPerSite = 1.2;

        var models = Enumerable.Range(0, fleets.Length).ToArray();
        var paces = models.Select(model => problem.PaceOf(ModelOf(model))).ToArray();
        var legKm = sites.Average(problem.Neighbours.LegKm);
        foreach (var model in models)
        {
            var inspection = sites.Average(site => ModelOf(model).Inspection[site]);
            var flight = LegsPerAverageSite * legKm * paces[model];
            minutePrices.Values[model] = 1 / Math.Max(LeastDivisor, inspection + flight);
        }

        foreach (var site in sites)
        {
            sitePrices.Values[site] = models.Min(model => AskingPrice(model, site));
        }

        var kmPrice = models.Average(model => paces[model] * minutePrices.Values[model]);
        legPrice = Math.Max(LeastLegPrice, legKm * kmPrice);
        crossingPrice.Values[0] = legPrice;

        double AskingPrice(int model, int site)
        {
            var flight = LegsPerSite * problem.Neighbours.LegKm(site) * paces[model];
            return minutePrices.Values[model] * (ModelOf(model).Inspection[site] + flight);
        }
    }

    /// <summary>
    /// What the cheap sorties would use too much of gets dearer. The blur and the steps shrink round by round.
    /// </summary>
    private void MovePrices(double progress)
    {
        const double MinuteStepShare = 0.05;
        var blur = legPrice * 0.3 * Math.Pow(0.05, progress);
        var step = 0.12 * Math.Pow(0.06, progress);

        var (minutesOfModel, crossings) = TraceCheapSorties(blur);
        var worthUsed = minutesOfModel.Select((minutes, model) => minutePrices.Values[model] * minutes).Sum();
        var fleetLoad = worthUsed / Math.Max(LeastDivisor, FleetWorth(bestMakespan));
        foreach (var site in sites)
        {
            sitePrices.Move(site, 1 - visits[site], step * legPrice);
        }

        crossingPrice.Move(0, crossings - (mostCrossings * fleetLoad), step * legPrice);
        foreach (var (model, fleet) in fleets.Index())
        {
            var load = minutesOfModel[model] / Math.Max(LeastDivisor, Capacity(fleet, bestMakespan));
            minutePrices.Move(model, load - fleetLoad, MinuteStepShare * step * minutePrices.Values[model]);
        }
    }

    /// <summary>
    /// Adds up what the cheapest sorties use, and counts their <see cref="visits"/>. Those that miss by no more than
    /// about the blur count in part, which steadies the prices.
    /// </summary>
    private (double[] MinutesOfModel, double Crossings) TraceCheapSorties(double blur)
    {
        var minutesOfModel = new double[fleets.Length];
        var crossings = 0.0;
        Array.Clear(visits);
        foreach (var site in sites)
        {
            var cheapest = CheapestEndingAt(site);
            double Weight(double cost) => Math.Exp((cheapest - cost) / blur);

            var totalWeight = Weight(0) + finders.Sum(finder => Weight(finder.CostEndingAt(site)));
            for (var model = 0; model < finders.Count; model++)
            {
                var share = Weight(finders[model].CostEndingAt(site)) / totalWeight;
                if (share > LeastShareTraced)
                {
                    var usage = finders[model].Trace(site, share, visits);
                    minutesOfModel[model] += usage.Minutes;
                    crossings += usage.Crossings;
                }
            }
        }

        return (minutesOfModel, crossings);
    }
}
