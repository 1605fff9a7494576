using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>What is left of a mission, as a scenario for the solver.</summary>
internal sealed class Remainder
{
    private readonly MissionState state;
    private readonly Scenario open;
    private readonly Reach reach;

    // The solver may leave a parked drone unused, but must land one in the air. So a drone that has to get to its end
    // center is given to it as in the air, and so is one at a closed center, which it does not know.
    private readonly Dictionary<string, Drone> boundForEndCenter = [];
    private readonly HashSet<string> atClosedCenter = [];

    public Remainder(MissionState state)
    {
        this.state = state;
        var sitesLeft = state.Sites.Where(site => site.State is SiteState.Planned or SiteState.Open);
        open = state.Scenario with
        {
            Sites = [.. sitesLeft.Select(site => site.Site with { InspectedPercent = 100 * site.Inspected })],
            Surveys = SurveysLeft.In(state),
        };
        reach = new Reach(open);
        var drones = state.Drones.Select(Resume).OfType<Drone>().ToList();
        ToSolve = (open with { Drones = drones }).InAirspaceOf(open);
    }

    public Scenario ToSolve { get; }

    public List<Stranded> Stranded { get; } = [];

    public List<InZone> InZones { get; } = [];

    /// <summary>The work that each drone still had to do, with shares of what is left of each inspection.</summary>
    public Plan Ahead() =>
        new([.. StopsAhead().Select(ofDrone => Stop.ToRoute(ofDrone.Key, [.. ofDrone.Where(IsWork)]))]);

    /// <summary>
    /// The same with its centers: a plan that changes nothing, though it may no longer keep the rules.
    /// </summary>
    public Plan AsOrdered()
    {
        var ahead = StopsAhead();
        var routes = new List<Route>();
        foreach (var drone in ToSolve.Drones)
        {
            var start = open.CommandCenters.Where(center => center.Id == drone.StartCenter).Select(Stop.Whole);
            var staysDown = drone.Airborne is null && !ahead[drone.Id].Any(IsWork);
            routes.Add(Stop.ToRoute(drone.Id, staysDown ? [] : [.. start, .. ahead[drone.Id]]));
        }

        return new Plan(routes);
    }

    /// <summary>The solver's plan with each drone that it was given as in the air back on the ground.</summary>
    public CheckedPlan ToOrders(CheckedPlan solved)
    {
        var drones = new List<Drone>();
        var routes = new List<Route>();
        foreach (var route in solved.Routes)
        {
            var id = route.Drone.Id;
            if (atClosedCenter.Contains(id) && !route.HasWork)
            {
                continue;
            }

            var stops = Stop.Of(route);
            var parked = boundForEndCenter.GetValueOrDefault(id);
            if (parked is not null && stops[0].Place.Id != parked.StartCenter)
            {
                stops.Insert(0, Stop.Whole(open.CommandCenters.First(center => center.Id == parked.StartCenter)));
            }

            drones.Add(parked ?? route.Drone);
            routes.Add(Stop.ToRoute(id, stops));
        }

        var plan = PlanChecker.Check((open with { Drones = drones }).InAirspaceOf(open), new Plan(routes));

        // A drone that turns out to stay down was in the bound, which then no longer holds.
        var hasSameDrones = drones.Count == solved.Routes.Count;
        return hasSameDrones ? plan.WithOwnBound(solved.LowerBoundMinutes, BoundCheck.IsAlwaysStrict) : plan;
    }

    private static bool IsWork(Stop stop) => stop.Place is not CommandCenter;

    /// <summary>By drone.</summary>
    private ILookup<string, Stop> StopsAhead()
    {
        var sitesLeft = open.Sites.Select(site => site.Id).ToHashSet();
        var surveysLeft = open.Surveys.ToDictionary(survey => survey.StopId);

        // While a drone ends its old sortie, a site may be in two orders. That does not make it a shared one.
        var wholeSites = new HashSet<string>();
        var visits = state.Visits.Where(visit => visit.IsOrdered && IsLeft(visit)).ToList();
        var ordered = visits.ToLookup(visit => visit.Leg.To.Id, ShareLeft);
        return visits.ToLookup(visit => visit.Drone.Id, StopOf);

        static double ShareLeft(Visit visit) => (1 - visit.Part) * visit.Leg.Share;

        bool IsLeft(Visit visit) =>
            visit.Leg.To switch
            {
                Site site => sitesLeft.Contains(site.Id) && (visit.Leg.IsShared || wholeSites.Add(site.Id)),
                Stretch stretch => surveysLeft.ContainsKey(stretch.Id) && visit.PathAhead.Count > 0,
                _ => true,
            };

        Stop StopOf(Visit visit) =>
            visit.Leg.To switch
            {
                Site site => new Stop(site, ShareLeft(visit) / ordered[site.Id].Sum()),
                Stretch stretch => Stop.Whole(new Stretch(surveysLeft[stretch.Id], visit.PathAhead)),
                _ => Stop.Whole(visit.Leg.To),
            };
    }

    /// <summary>Null for a drone that gets no orders.</summary>
    private Drone? Resume(DroneStatus status)
    {
        var drone = status.Drone with
        {
            AvailableFromMinutes = status.ReadyMinute,
            Airborne = null,
            StartCenter = null,
        };
        if (status.State == DroneState.Lost)
        {
            return null;
        }

        if (status.State == DroneState.Airborne)
        {
            return InTheAir(OutOfZones(drone with { Airborne = status.Restart }));
        }

        if (status.Center is not { } center)
        {
            // One that is down in a field has no fresh battery at hand.
            return status.Position is null ? drone : null;
        }

        if (state.ClosingOf(center) is { } closing)
        {
            return AtClosedCenter(drone, center, closing < status.SwappedMinute ? status.BatteryUsed : 0);
        }

        return AtOpenCenter(drone with { StartCenter = center.Id }, center, status.IsUnderWay);
    }

    private Drone AtOpenCenter(Drone drone, CommandCenter center, bool isUnderWay)
    {
        if (!isUnderWay || drone.EndCenter is null || drone.EndCenter == center.Id)
        {
            return drone;
        }

        var leaving = drone with { StartCenter = null, Airborne = LiftingOff(drone, center, 0) };
        if (!reach.CanLand(leaving))
        {
            return drone with { EndCenter = null };
        }

        boundForEndCenter[drone.Id] = drone;
        return leaving;
    }

    /// <summary>
    /// It can leave on the battery that it has. If that reaches no open center, it is safe where it stands.
    /// </summary>
    private Drone? AtClosedCenter(Drone drone, CommandCenter center, double batteryUsed)
    {
        atClosedCenter.Add(drone.Id);
        return AbleToLand(drone with { Airborne = LiftingOff(drone, center, batteryUsed) });
    }

    private Airborne LiftingOff(Drone drone, CommandCenter center, double batteryUsed) =>
        SortieModel.Of(open, drone).LiftingOff(center.Position, batteryUsed);

    private Drone? InTheAir(Drone drone)
    {
        var able = AbleToLand(drone);
        if (able is null)
        {
            Stranded.Add(Raise(drone, drone.Airborne!));
        }

        return able;
    }

    /// <summary>One that can land, but not at its end center, may end anywhere.</summary>
    private Drone? AbleToLand(Drone drone)
    {
        Drone[] choices = [drone, drone with { EndCenter = null }];
        return choices.FirstOrDefault(reach.CanLand);
    }

    private Stranded Raise(Drone drone, Airborne airborne)
    {
        var flight = SortieModel.Of(open, drone);
        var ways = open.CommandCenters.Select(center =>
            (Center: (string?)center.Label, flight.Leg(airborne, center).Minutes)
        );
        var nearest = ways.Where(way => double.IsFinite(way.Minutes)).OrderBy(way => way.Minutes).FirstOrDefault();
        var batteryLeft = Math.Max(0, flight.FullBattery - airborne.BatteryUsedMinutes);
        return new Stranded(drone.Label, nearest.Center, nearest.Minutes, batteryLeft)
        {
            IsGrounded = flight.IsGrounded,
        };
    }

    /// <summary>A drone that a new zone has caught leaves it by the shortest way, and its route starts there.</summary>
    private Drone OutOfZones(Drone drone)
    {
        var airborne = drone.Airborne!;
        var flight = SortieModel.Of(open, drone);
        if (open.ZoneAt(airborne.Position) is not { } zone || flight.IsGrounded)
        {
            return drone;
        }

        var obstacles = flight.Airspace.Detours!.Obstacles;
        var exit = obstacles.NearestWayOut(airborne.Position);
        var outside = new Airborne(exit, 0) { Home = airborne.Home };
        var wayOut = flight.Leg(airborne, outside, flight.CourseAlong([airborne.Position, exit]));
        var from = obstacles.ToPlane(airborne.Position);
        var to = obstacles.ToPlane(exit);
        var bearing = (double.RadiansToDegrees(Math.Atan2(to.X - from.X, to.Y - from.Y)) + 360) % 360;
        InZones.Add(new InZone(drone.Label, zone.Label, bearing, flight.Airspace.StraightKm(airborne.Position, exit)));
        return drone with
        {
            Airborne = outside with { BatteryUsedMinutes = airborne.BatteryUsedMinutes + wayOut.Battery },
            AvailableFromMinutes = drone.AvailableFromMinutes + wayOut.Minutes,
        };
    }
}
