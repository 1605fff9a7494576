using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>
/// A scenario as flat arrays, which is all that solvers see. Wind, zones and the reserve have become minutes.
/// Places are numbered: sites, then centers, then where drones are in the air, then <see cref="AnyCenter"/>.
/// </summary>
internal sealed class Problem
{
    private readonly Scenario scenario;
    private readonly Place[] places;
    private readonly Dictionary<string, int> placeOf;

    public Problem(Scenario scenario, CancellationToken cancel = default)
    {
        this.scenario = scenario;
        places =
        [
            .. scenario.Sites,
            .. scenario.CommandCenters,
            .. scenario.Drones.Select(drone => drone.Airborne).OfType<Place>(),
        ];
        placeOf = places
            .Index()
            .Where(place => place.Item is not Airborne)
            .ToDictionary(place => place.Item.Id, place => place.Index);
        (SiteCount, CenterCount, AnyCenter) = (scenario.Sites.Count, scenario.CommandCenters.Count, places.Length);
        Priority = [.. scenario.Sites.Select(site => site.Priority)];

        var airspace = Airspace.Of(scenario);
        var positions = places.Select(place => place.Position).ToArray();
        var models = new Dictionary<string, ModelTable>();
        foreach (var model in scenario.Drones.Select(scenario.ModelOf).Distinct())
        {
            cancel.ThrowIfCancellationRequested();
            var travel = new Travel(
                airspace,
                positions,
                SiteCount..(SiteCount + CenterCount),
                model.SpeedKmh,
                models.Values.FirstOrDefault()?.Travel,
                cancel
            );
            var battery = scenario.IsGrounded(model)
                ? -1
                : scenario.UsableMinutes(model) * (1 + (PlanChecker.Tolerance / 2));
            models[model.Id] = new ModelTable(
                travel,
                [.. scenario.Sites.Select(site => scenario.InspectionMinutes(site, model))],
                CenterCount,
                battery,
                model.SwapMinutes
            );
        }

        var kinds = new Dictionary<(string, DroneStart, int), DroneKind>();
        Drones =
        [
            .. scenario.Drones.Select(drone =>
            {
                cancel.ThrowIfCancellationRequested();
                var from = drone.Airborne is { } airborne
                    ? Array.IndexOf(places, airborne, SiteCount)
                    : PlaceOf(drone.StartCenter);
                var (start, end) = (
                    new DroneStart(from, drone.AvailableFromMinutes, drone.Airborne?.BatteryUsedMinutes ?? 0),
                    PlaceOf(drone.EndCenter)
                );
                return kinds.GetValueOrDefault((drone.Model, start, end))
                    ?? (kinds[(drone.Model, start, end)] = new DroneKind(this, models[drone.Model], start, end));
            }),
        ];
        Kinds = [.. kinds.Values];
        KindOf = [.. Drones.Select(kind => Array.IndexOf(Kinds, kind))];
        Servable = [.. Enumerable.Range(0, SiteCount).Where(site => Kinds.Any(kind => kind.CanServe[site]))];
        TopPriority = Servable.Select(site => Priority[site]).DefaultIfEmpty().Max();
        Neighbours = new Neighbours(airspace, positions, Servable, Priority, cancel);
        FastestPace = [.. scenario.Drones.Select(drone => 60 / (scenario.ModelOf(drone).SpeedKmh + airspace.WindKmh))];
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

    /// <summary>In wind, the shortest way round a zone need not be the quickest, so a stop on the way could save time.</summary>
    public bool ObeysTriangleInequality => scenario.NoFlyZones.Count == 0 || scenario.Wind is not { SpeedKmh: > 0 };

    public bool IsSite(int place) => place < SiteCount;

    public double PaceOf(ModelTable model) => FastestPace[Array.FindIndex(Drones, kind => kind.Model == model)];

    public Plan ToPlan(int[][] stops) =>
        new([
            .. stops.Select(
                (route, drone) => new Route(scenario.Drones[drone].Id, [.. route.Select(place => places[place].Id)])
            ),
        ]);

    public int[][] SitesOf(Plan plan) => [.. StopsOf(plan).Select(route => route.Where(IsSite).ToArray())];

    /// <summary>Each drone's stops in a plan's order, leaving out the drones and places that this problem lacks.</summary>
    public int[][] StopsOf(Plan plan) =>
        [
            .. scenario.Drones.Select(drone =>
                (plan.Routes.FirstOrDefault(route => route.Drone == drone.Id)?.Stops ?? [])
                    .Where(placeOf.ContainsKey)
                    .Select(id => placeOf[id])
                    .ToArray()
            ),
        ];

    private int PlaceOf(string? center) => center is null ? AnyCenter : placeOf[center];
}
