using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>A site that needs no more flying: by whom and when, or with no drone if staff only marked it as seen.</summary>
public sealed record Flown(string Site, string? Drone, double Minute);

/// <summary>A drone in the air that can reach no open center within its reserve. With no way at all, <paramref name="Center"/> is null.</summary>
public sealed record Stranded(string Drone, string? Center, double MinutesAway, double BatteryMinutes)
{
    /// <summary>In the reader's language.</summary>
    public string Message =>
        (
            Center is null ? Messages.StrandedNoWay
            : MinutesAway <= BatteryMinutes ? Messages.StrandedInReserve
            : Messages.Stranded
        ).With(Drone, Center, MinutesAway, BatteryMinutes);
}

/// <summary>A plan stopped at one minute, with the events applied: what has been flown, and the rest as a scenario of its own.</summary>
internal sealed class Situation
{
    private readonly CheckedPlan plan;
    private readonly double minute;
    private readonly IReadOnlyList<MissionEvent> events;
    private readonly Dictionary<string, double> begun = [];

    /// <exception cref="BadInputException">An event names something that is not there, or the plan breaks a rule.</exception>
    public Situation(CheckedPlan plan, double minute, IReadOnlyList<MissionEvent> events)
    {
        (this.plan, this.minute, this.events) = (plan, minute, events);
        var changed = Apply();
        var lost = events.OfType<DroneLost>().Select(gone => gone.Drone).ToHashSet();
        var drones = changed
            .Drones.Select(drone =>
                plan.Routes.FirstOrDefault(route => route.Drone.Id == drone.Id) is { } route
                    ? Resume(route)
                    : Late(drone)
            )
            .Select(drone => drone with { Number = changed.NumberOf(drone.Id) })
            .ToList();
        Flown.AddRange([
            .. events
                .OfType<SiteSeen>()
                .Select(seen => new Flown(seen.Site, null, seen.Minute ?? minute))
                .DistinctBy(seen => seen.Site)
                .ExceptBy(Flown.Select(flown => flown.Site), seen => seen.Site),
        ]);

        var (done, closed) = (
            Flown.Select(flown => flown.Site).ToHashSet(),
            events.OfType<CenterClosed>().Select(center => center.Center).ToHashSet()
        );
        var open = changed with
        {
            Sites =
            [
                .. changed
                    .Sites.Where(site => !done.Contains(site.Id))
                    .Select(site =>
                        site with
                        {
                            InspectedPercent = begun.GetValueOrDefault(site.Id, site.InspectedPercent),
                        }
                    ),
            ],
            CommandCenters = [.. changed.CommandCenters.Where(center => !closed.Contains(center.Id))],
        };
        Remaining = open with
        {
            Drones =
            [
                .. drones
                    .Where(drone => !lost.Contains(drone.Id))
                    .SelectMany(drone => Landable(open, OutOf(closed, drone))),
            ],
        };
    }

    public List<Flown> Flown { get; } = [];

    public List<Stranded> Stranded { get; } = [];

    public Scenario Remaining { get; }

    private static Position Between(Position from, Position to, double share, Coordinates coordinates) =>
        coordinates == Coordinates.LocalKm
            ? new Position(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share))
            : Earth.PositionOf(Earth.Locate(from).Plus(Earth.Locate(to).Plus(Earth.Locate(from), -1), share));

    private Scenario Apply()
    {
        var (scenario, faults) = (
            plan.Scenario,
            plan.Violations.Select(violation => new Fault("plan", "", violation.Message)).ToList()
        );
        new RecordRules(faults, "").Between("minute", minute, 0, Limits.Minutes);
        foreach (var (index, happened) in events.Index())
        {
            var rules = new RecordRules(faults, $"events[{index}]");
            scenario = happened switch
            {
                SiteAdded added => scenario with { Sites = [.. scenario.Sites, added.Site] },
                DroneAdded added => scenario with { Drones = [.. scenario.Drones, added.Drone] },
                PriorityChanged changed => scenario with
                {
                    Sites =
                    [
                        .. scenario.Sites.Select(site =>
                            site.Id == changed.Site ? site with { Priority = changed.Priority } : site
                        ),
                    ],
                },
                WindChanged changed => scenario with { Wind = changed.Wind },
                _ => scenario,
            };
            var (field, id, among) = happened switch
            {
                SiteSeen seen => ("site", seen.Site, scenario.Sites),
                PriorityChanged changed => ("site", changed.Site, scenario.Sites),
                DroneLost gone => ("drone", gone.Drone, scenario.Drones),
                DroneLate late => ("drone", late.Drone, scenario.Drones),
                CenterClosed center => ("center", center.Center, scenario.CommandCenters),
                _ => default((string, string, IReadOnlyList<ScenarioRecord>?)),
            };
            if (among?.Any(record => record.Id == id) == false)
            {
                rules.Fail(field, Messages.NotInMission.With(id.Excerpt()));
            }

            rules.Between("minute", happened.Minute ?? 0, 0, Math.Max(0, minute));
            rules.Between("minutes", (happened as DroneLate)?.Minutes ?? 0, 0, Limits.Minutes);
            rules.Between("batteryPercent", (happened as DroneLate)?.BatteryPercent ?? 0, 0, 100);
            rules.ShortText("found", (happened as SiteSeen)?.Found, 10 * Limits.NameLength);
        }

        BadInputException.ThrowIfAny([.. faults, .. ScenarioValidator.Validate(scenario)]);
        return scenario;
    }

    private DroneLate? DelayOf(Drone drone) => events.OfType<DroneLate>().LastOrDefault(late => late.Drone == drone.Id);

    private Drone Late(Drone drone) =>
        drone with
        {
            AvailableFromMinutes = Math.Max(minute, drone.AvailableFromMinutes) + (DelayOf(drone)?.Minutes ?? 0),
        };

    /// <summary>Notes what the drone has inspected, and returns it as it stands: in the air, or at a center.</summary>
    private Drone Resume(RouteTimeline route)
    {
        var (drone, late, loss) = (
            route.Drone,
            DelayOf(route.Drone),
            events.OfType<DroneLost>().FirstOrDefault(gone => gone.Drone == route.Drone.Id)
        );
        var (delay, reached) = (late?.Minutes ?? 0, (loss?.Minute ?? minute) - (late?.Minutes ?? 0));
        Flown.AddRange(
            route
                .Legs.Where(leg => leg.To is Site && leg.DoneMinute <= reached)
                .Select(leg => new Flown(leg.To.Id, drone.Id, leg.DoneMinute))
        );
        if (route.Sorties.Count == 0)
        {
            return Late(drone);
        }

        var sortie = route.Sorties.FirstOrDefault(next => next.LandingMinute > reached);
        if (sortie is null || (sortie.TakeOffMinute >= reached && sortie.From is CommandCenter))
        {
            var (center, ready) = sortie is null
                ? (route.Sorties[^1].To, route.Minutes + route.Model.SwapMinutes)
                : (sortie.From, sortie.TakeOffMinute);
            return drone with
            {
                Airborne = null,
                StartCenter = center.Id,
                AvailableFromMinutes = Math.Max(minute, ready + delay),
            };
        }

        var at = Math.Max(reached, sortie.TakeOffMinute);
        var leg = sortie.Legs.FirstOrDefault(next => next.DoneMinute > at) ?? sortie.Legs[^1];
        var (from, to) = leg
            .Track.Zip(leg.Track.Skip(1))
            .FirstOrDefault(stretch => stretch.Second.Minute > at, (First: leg.Track[^1], Second: leg.Track[^1]));
        if (leg.To is Site site && at > leg.ArrivalMinute && loss is null)
        {
            begun[site.Id] = double.Lerp(
                site.InspectedPercent,
                100,
                (at - leg.ArrivalMinute) / (leg.DoneMinute - leg.ArrivalMinute)
            );
        }

        var now = Math.Max(minute, at);
        var used =
            (route.Model.EnduranceMinutes * (1 - ((late?.BatteryPercent ?? leg.BatteryLeftPercent) / 100)))
            - (late?.BatteryPercent is null ? leg.DoneMinute - now : 0);
        var position =
            from == to
                ? to.Position
                : Between(
                    from.Position,
                    to.Position,
                    (at - from.Minute) / (to.Minute - from.Minute),
                    plan.Scenario.Coordinates
                );
        return drone with
        {
            StartCenter = null,
            AvailableFromMinutes = now,
            Airborne = new Airborne(position, Math.Max(0, used)),
        };
    }

    /// <summary>A drone that stands at a closed center takes off from there on a full battery, and lands elsewhere.</summary>
    private Drone OutOf(HashSet<string> closed, Drone drone) =>
        drone with
        {
            EndCenter = closed.Contains(drone.EndCenter ?? "") ? null : drone.EndCenter,
            StartCenter = closed.Contains(drone.StartCenter ?? "") ? null : drone.StartCenter,
            Airborne = closed.Contains(drone.StartCenter ?? "")
                ? new Airborne(plan.Scenario.CommandCenters.First(center => center.Id == drone.StartCenter).Position, 0)
                : drone.Airborne,
        };

    /// <summary>One that cannot land is raised and left out. One that can land, but no longer at its own end center, may end anywhere.</summary>
    private IEnumerable<Drone> Landable(Scenario open, Drone drone)
    {
        var reach = new Reach(open, []);
        if (drone.Airborne is not { } airborne || reach.CanLand(drone))
        {
            return [drone];
        }

        if (reach.CanLand(drone with { EndCenter = null }))
        {
            return [drone with { EndCenter = null }];
        }

        var model = open.ModelOf(drone);
        var (center, away) = open
            .CommandCenters.Select(center =>
                (
                    (string?)center.Label,
                    Minutes: Airspace.Of(open).Minutes(airborne.Position, center.Position, model.SpeedKmh)
                )
            )
            .Where(way => double.IsFinite(way.Minutes))
            .OrderBy(way => way.Minutes)
            .FirstOrDefault();
        Stranded.Add(
            new Stranded(drone.Label, center, away, Math.Max(0, model.EnduranceMinutes - airborne.BatteryUsedMinutes))
        );
        return [];
    }
}
