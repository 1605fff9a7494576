using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>
/// A scenario as flat arrays, which is all that solvers see. Wind, zones, terrain and reserve become minutes.
/// Places are numbered: sites, then centers, then where drones are in the air, then <see cref="AnyCenter"/>.
/// </summary>
internal sealed class Problem
{
    private readonly Scenario scenario;
    private readonly SortieModel[] flights;
    private readonly Place[] places;
    private readonly Dictionary<string, int> placeOf = [];
    private readonly int lowestUrgentPriority;

    public Problem(Scenario scenario, CancellationToken cancel = default)
        : this(scenario, FlightsOf(scenario), neighbours: null, cancel) { }

    /// <param name="inspections">For each drone, the minutes at each site, where they are not the scenario's own.</param>
    private Problem(
        Scenario scenario,
        SortieModel[] flights,
        Neighbours? neighbours,
        CancellationToken cancel,
        double[][]? inspections = null,
        int sitesWithNeighbours = int.MaxValue
    )
    {
        this.scenario = scenario;
        this.flights = flights;
        var inTheAir = scenario.Drones.Select(drone => drone.Airborne).OfType<Place>();
        places = [.. scenario.Sites, .. scenario.CommandCenters, .. inTheAir];
        SiteCount = scenario.Sites.Count;
        CenterCount = scenario.CommandCenters.Count;
        AnyCenter = places.Length;
        Priority = [.. scenario.Sites.Select(site => site.Priority)];
        for (var place = 0; place < SiteCount + CenterCount; place++)
        {
            placeOf[places[place].Id] = place;
        }

        var positions = places.Select(place => place.Position).ToArray();
        Drones = KindOfEachDrone(TabulateModels(positions, inspections, cancel), cancel);
        Kinds = [.. Drones.Distinct()];
        KindOf = [.. Drones.Select(kind => Array.IndexOf(Kinds, kind))];
        FastestPace = [.. flights.Select(flight => flight.FastestPace)];

        Servable = [.. Enumerable.Range(0, SiteCount).Where(site => Kinds.Any(kind => kind.CanServe[site]))];
        TopPriority = Servable.Select(site => Priority[site]).DefaultIfEmpty().Max();
        lowestUrgentPriority = scenario.UrgentPriority ?? TopPriority;
        Neighbours = neighbours
            ?? new Neighbours(scenario.Airspace(), positions, Servable, Priority, cancel, sitesWithNeighbours);
    }

    public int SiteCount { get; }

    public int CenterCount { get; }

    /// <summary>The start or end of a drone that may use any center.</summary>
    public int AnyCenter { get; }

    public int[] Priority { get; }

    public int TopPriority { get; }

    public DroneKind[] Drones { get; }

    public DroneKind[] Kinds { get; }

    /// <summary>For each drone, its index in <see cref="Kinds"/>.</summary>
    public int[] KindOf { get; }

    /// <summary>The sites that some drone can reach and leave on one battery.</summary>
    public int[] Servable { get; }

    public Neighbours Neighbours { get; }

    /// <summary>For each drone, the fewest minutes that a km can take.</summary>
    public double[] FastestPace { get; }

    public Objective Objective => scenario.Objective;

    /// <inheritdoc cref="SortieModel.ObeysTriangleInequality"/>
    public bool ObeysTriangleInequality => flights.All(flight => flight.ObeysTriangleInequality);

    /// <summary>
    /// What bounds may be worked out on: this problem, or one with no leg slower in which no stop saves time.
    /// </summary>
    public Problem Relaxed(CancellationToken cancel)
    {
        if (ObeysTriangleInequality)
        {
            return this;
        }

        return new Problem(scenario, [.. flights.Select(flight => flight.Relaxed())], Neighbours, cancel);
    }

    /// <summary>
    /// Where most sites are only points to fly between, only so many of the first need their neighbours.
    /// </summary>
    public static Problem OfPoints(Scenario scenario, int sitesWithNeighbours, CancellationToken cancel) =>
        new(scenario, FlightsOf(scenario), neighbours: null, cancel, inspections: null, sitesWithNeighbours);

    /// <summary>The same fleet with only these sites, each of which takes the minutes given for its new number.</summary>
    public Problem WithStandIns(int[] sites, Func<ModelTable, int, double> minutesOf, CancellationToken cancel)
    {
        var fewer = scenario with { Sites = [.. sites.Select(site => scenario.Sites[site])] };
        var models = Drones.Select(kind => kind.Model).ToList();
        var byModel = models.Distinct().ToDictionary(model => model, MinutesOfAll);
        return new Problem(fewer, flights, neighbours: null, cancel, [.. models.Select(model => byModel[model])]);

        double[] MinutesOfAll(ModelTable model) => [.. sites.Select((_, standIn) => minutesOf(model, standIn))];
    }

    /// <summary>The place with that id; any center for none.</summary>
    public int PlaceOf(string? id) => id is null ? AnyCenter : placeOf[id];

    public bool IsSite(int place) => place < SiteCount;

    /// <summary>Priority never rises along a route, so its urgent sites are always its first.</summary>
    public bool IsUrgent(int site) => Priority[site] >= lowestUrgentPriority;

    public int PeopleAt(int site) => scenario.Sites[site].TrappedPeople;

    public Omission OmissionOf(IEnumerable<int> leftOut) => new(leftOut.Select(site => scenario.Sites[site]));

    public double PaceOf(ModelTable model) => FastestPace[Array.FindIndex(Drones, kind => kind.Model == model)];

    public Plan ToPlan(int[][] stops) => new([.. scenario.Drones.Zip(stops, ToRoute)]);

    public int[][] SitesOf(Plan plan) => [.. StopsOf(plan).Select(route => route.Where(IsSite).ToArray())];

    /// <summary>Each drone's stops in a plan, leaving out the drones and places that this problem lacks.</summary>
    public int[][] StopsOf(Plan plan) => [.. scenario.Drones.Select(drone => StopsOf(plan, drone))];

    private static SortieModel[] FlightsOf(Scenario scenario) =>
        [.. scenario.Drones.Select(drone => SortieModel.Of(scenario, drone))];

    private int CenterOf(string id) => placeOf[id] - SiteCount;

    private Route ToRoute(Drone drone, int[] stops) => new(drone.Id, [.. stops.Select(place => places[place].Id)]);

    private int[] StopsOf(Plan plan, Drone drone)
    {
        var ids = plan.Routes.FirstOrDefault(route => route.Drone == drone.Id)?.Stops ?? [];
        return [.. ids.Where(placeOf.ContainsKey).Select(id => placeOf[id])];
    }

    /// <summary>One for each drone. Those whose flights cost the same share it.</summary>
    private ModelTable[] TabulateModels(Position[] positions, double[][]? inspections, CancellationToken cancel)
    {
        var centers = SiteCount..(SiteCount + CenterCount);
        var load = new LegLoad(SiteCount, CenterCount, flights.DistinctBy(flight => flight.Model.Id).Count());
        var cruises = flights
            .DistinctBy(Cruises.KeyOf)
            .ToDictionary(Cruises.KeyOf, flight => new Cruises(flight, positions, centers, load, cancel));
        var firstOfModel = new Dictionary<string, ModelTable>();
        var tables = flights.DistinctBy(flight => flight.Likeness).ToDictionary(flight => flight.Likeness, Tabulate);
        return [.. flights.Select(flight => tables[flight.Likeness])];

        ModelTable Tabulate(SortieModel flight)
        {
            cancel.ThrowIfCancellationRequested();
            var travel = new Travel(flight, places, centers, cruises[Cruises.KeyOf(flight)]);

            // Over flat ground, all heights of a model share their hops.
            var isFlat = flight.Airspace.Ground is null;
            var drones = scenario.Drones.Where(
                (drone, index) => isFlat ? drone.Model == flight.Model.Id : flights[index].Likeness == flight.Likeness
            );
            var bases = drones.SelectMany(drone => new[] { drone.StartCenter, drone.EndCenter }).OfType<string>();
            var alike = isFlat ? firstOfModel.GetValueOrDefault(flight.Model.Id) : null;
            var inspection = inspections?[Array.IndexOf(flights, flight)]
                ?? alike?.Inspection
                ?? MinutesAtSites(flight);
            var table = new ModelTable(flight, travel, inspection, CenterCount, [.. bases.Select(CenterOf)], alike);
            firstOfModel.TryAdd(flight.Model.Id, table);
            return table;
        }
    }

    private double[] MinutesAtSites(SortieModel flight) =>
        [.. scenario.Sites.Select(site => flight.Inspection(site).Minutes)];

    private DroneKind[] KindOfEachDrone(ModelTable[] tables, CancellationToken cancel)
    {
        var known = new Dictionary<(ModelTable, DroneStart, int), DroneKind>();
        var kinds = new List<DroneKind>();
        foreach (var (drone, model) in scenario.Drones.Zip(tables))
        {
            cancel.ThrowIfCancellationRequested();
            var start = StartOf(drone);
            var end = PlaceOf(drone.EndCenter);
            if (!known.TryGetValue((model, start, end), out var kind))
            {
                kind = new DroneKind(this, model, start, end);
                known[(model, start, end)] = kind;
            }

            kinds.Add(kind);
        }

        return [.. kinds];
    }

    private DroneStart StartOf(Drone drone)
    {
        if (drone.Airborne is not { } airborne)
        {
            return new DroneStart(PlaceOf(drone.StartCenter), drone.AvailableFromMinutes);
        }

        var place = Array.IndexOf(places, airborne, SiteCount);
        return new DroneStart(place, drone.AvailableFromMinutes, airborne.BatteryUsedMinutes);
    }
}
