using UavRecon.Engine.Replanning;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

/// <summary>Missions with delays, losses, late reports and four re-plans, held against what really happened.</summary>
public class SimulatedMissionTests
{
    private const int Replans = 4;
    private static readonly SolveOptions Brief = Quick with { Iterations = 300, SelfCheck = false };

    private readonly List<(double Arrival, MissionEvent Event)> reports = [];
    private readonly List<PlanInForce> plans = [];
    private readonly SimulatedSites truth = new();
    private readonly Dictionary<string, SimulatedDrone> fleet = [];

    /// <summary>SIMULATED_MISSIONS asks for a longer run.</summary>
    public static TheoryData<int> Seeds =>
        Cases.Seeds(int.TryParse(Environment.GetEnvironmentVariable("SIMULATED_MISSIONS"), out var count) ? count : 20);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_state_never_claims_more_than_happened_and_orders_fit_the_reported_batteries(int seed)
    {
        var rng = new Rng(seed, 9);
        var scenario = Draw(rng, withShares: seed % 3 == 0);
        foreach (var drone in scenario.Drones)
        {
            fleet[drone.Id] = new SimulatedDrone(scenario, drone, rng, truth, happened => Send(happened, rng));
        }

        PutInForce(Planner.Solve(scenario, Brief), 0);
        var minute = 0.0;
        for (var round = 0; round <= Replans; round++)
        {
            minute += rng.Between(2, 14);
            fleet.Values.ToList().ForEach(drone => drone.FlyUntil(minute));

            var known = LogOf(reports.Where(report => report.Arrival <= minute).Select(report => report.Event));
            var informed = LogOf(reports.Select(report => report.Event));
            AssertOnlyReportsConfirm(known, minute);
            AssertOrderOfArrivalIsNothing(informed, minute, rng);
            AssertUnseenSitesComeBack(informed, minute);

            var replan = Replanner.Replan(known, minute, Brief);
            AssertReadingsAreKept(known, replan, minute);
            PutInForce(replan.Plan, minute);
            if (replan.Stranded.Count > 0)
            {
                // The simulation has no forced landings.
                break;
            }
        }
    }

    private static Scenario Draw(Rng rng, bool withShares)
    {
        var sites = new List<Site>();
        for (var number = 0; number < 14; number++)
        {
            var site = Site($"s{number}", rng.Between(-5, 9), rng.Between(-5, 5), rng.Pick<int>([1, 2, 3]));
            sites.Add(site with { BaseMinutes = withShares && number < 2 ? 25 : rng.Between(0.5, 3) });
        }

        return ByHand(30, [.. sites]).WithDrones(3) with
        {
            CommandCenters = [Center("A", 0, 0), Center("B", 4, 1)],
            ReservePercent = 20,
            SplitInspections = withShares,
        };
    }

    private static void AssertOnlyReportsConfirm(MissionLog log, double minute)
    {
        var reported = log.Events.OfType<SiteSeen>().Select(seen => seen.Site);
        var confirmed = log.StateAt(minute).SitesThatAre(SiteState.Confirmed).Select(site => site.Site.Id);
        Assert.Empty(confirmed.Except(reported));
    }

    /// <summary>
    /// A drone that was last heard of in the air has used at least what it had then, and the time since.
    /// </summary>
    private static void AssertReadingsAreKept(MissionLog log, Replanned replan, double minute)
    {
        Assert.Empty(replan.Plan.Violations);
        var reportedUp = log.StateAt(minute)
            .Drones.Where(drone => drone is { State: DroneState.Airborne, IsReported: true });
        foreach (
            var drone in replan.Plan.Scenario.Drones.IntersectBy(reportedUp.Select(up => up.Drone.Id), each => each.Id)
        )
        {
            var last = log
                .Events.Where(happened => EventSubjects.DroneOf(happened) == drone.Id)
                .MaxBy(happened => happened.Minute);
            var percent = last is TookOff ? 100 : (last as DroneLate)?.BatteryPercent;
            var leastUsed = (0.3 * (100 - percent)) + minute - last!.Minute;
            Assert.False(drone.Airborne!.BatteryUsedMinutes < leastUsed - 1e-6, $"{drone} after {last}");
        }
    }

    private void AssertOrderOfArrivalIsNothing(MissionLog log, double minute, Rng rng)
    {
        var state = log.StateAt(minute);
        var shuffled = LogOf(log.Events.OrderBy(_ => rng.Between(0, 1))).StateAt(minute);
        Assert.Equal(state.Sites, shuffled.Sites);
        Assert.Equal(state.Drones, shuffled.Drones);
    }

    private void AssertUnseenSitesComeBack(MissionLog informed, double minute)
    {
        var replan = Replanner.Replan(informed, minute, Brief).Plan;
        var planned = replan.Inspections.Select(inspection => inspection.Site.Id);
        var listed = planned.Concat(replan.Unserved.Select(left => left.Site.Id)).ToHashSet();
        foreach (var status in informed.StateAt(minute).Sites.Where(site => !listed.Contains(site.Site.Id)))
        {
            var done = truth.Done(status.Site.Id);
            Assert.True(done > 0.999, $"At {minute}, only {done} is done of {status}\n{Story(informed)}");
        }

        // With every report in, the orders fit the batteries that the drones really have.
        foreach (var route in replan.Routes.Where(route => route.Drone.Airborne is not null))
        {
            var real = fleet[route.Drone.Id];
            var sortie = route.Sorties[0];
            var afterFirstStop = sortie.LandingMinute - sortie.Legs[0].ArrivalMinute;
            var needed = real.BatteryUsed + real.MinutesTo(sortie.Legs[0].To.Position) + afterFirstStop;
            Assert.True(
                real.IsAirborne && needed <= 24 + 1e-3,
                $"At {minute}, {route.Drone} needs {needed}\n{Story(informed)}"
            );
        }
    }

    private static string Story(MissionLog log)
    {
        var orders = log.Plans.Select(plan => $"{plan.Minute}: {string.Join(" | ", plan.Plan.Stops())}");
        return string.Join(
            '\n',
            orders.Concat(log.Events.OrderBy(each => each.Minute).Select(each => each.ToString()))
        );
    }

    private void Send(MissionEvent happened, Rng rng)
    {
        var lateBy = rng.Chance(0.5) ? rng.Between(0, 20) : 0;
        reports.Add((happened.Minute!.Value + lateBy, happened));
    }

    private void PutInForce(CheckedPlan plan, double minute)
    {
        plans.Add(new PlanInForce(plan, minute, IsReplan: plans.Count > 0));
        foreach (var (id, drone) in fleet)
        {
            drone.Order(plan.Routes.FirstOrDefault(route => route.Drone.Id == id));
        }
    }

    private MissionLog LogOf(IEnumerable<MissionEvent> events) => new([.. plans], [.. events]);
}
