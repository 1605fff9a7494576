using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Tracking;

/// <summary>Pairs a log's take-offs with its landings, and finds the sortie of each pair.</summary>
internal sealed class FlightMatcher(MissionLog log)
{
    // A pilot may report on the sites a little after landing.
    private const double MinutesToReport = 1;

    private readonly List<MissionEvent> entries = log.EventsThatCount();

    public List<FlownSortie> Match()
    {
        var byDrone = entries.OfType<GroundEvent>().ToLookup(ground => ground.Drone);
        var drones = log.WorldAt(double.PositiveInfinity).Everything.Drones;
        return [.. drones.SelectMany(drone => FlightsOf(drone.Id, [.. byDrone[drone.Id]]))];
    }

    private static bool IsElsewhere(GroundEvent happened, Place planned) =>
        happened.Center is { } center ? center != planned.Id : happened.Position is not null;

    private bool IsOn(SurveyReport report, Stretch stretch)
    {
        if (report.Survey != stretch.Survey.Id || report.Path is null)
        {
            return report.Survey == stretch.Survey.Id;
        }

        var plane = new Plane(log.Plans[0].Plan.Scenario.Coordinates, stretch.Position);
        var path = plane.Line(report.Path);
        return PathSet.Of(plane.Line(stretch.Path)).LeftOf(path).Sum(left => left.Length) < path.Length / 2;
    }

    private IEnumerable<FlownSortie> FlightsOf(string drone, List<GroundEvent> turns)
    {
        FlownSortie? before = null;
        foreach (var pair in turns.Zip(turns.Skip(1)))
        {
            if (pair is (TookOff tookOff, Landed landed) && Match(drone, tookOff, landed, before) is { } flown)
            {
                before = flown;
                yield return flown;
            }
        }
    }

    /// <summary>The sortie with most of the work that was done meanwhile; among equals, the next one.</summary>
    private FlownSortie? Match(string drone, TookOff tookOff, Landed landed, FlownSortie? before)
    {
        var plan = log.Plans.Where((each, index) => index == 0 || each.Minute <= tookOff.Minute).Last().Plan;
        var route = plan.Routes.FirstOrDefault(each => each.Drone.Id == drone);
        var during = entries.FindAll(entry =>
            entry.Minute >= tookOff.Minute && entry.Minute <= landed.Minute + MinutesToReport
        );
        var visited = during
            .Where(entry => entry is SiteSeen or ShareInspected)
            .Select(EventSubjects.SiteOf)
            .ToHashSet();

        // One that came back without its sites may be flown again.
        var isRepeated =
            before is { Deviation: FlightDeviation.SitesMissed }
            && !before.Sortie.Sites.Any(site => WasSeenBy(site, before.Landed));
        var next = before?.Plan == plan ? before.Sortie.Number + (isRepeated ? 0 : 1) : 1;
        var sortie = route
            ?.Sorties.Where(each => each.From is CommandCenter && each.Number >= next - 1)
            .OrderByDescending(each =>
                each.Sites.Count(site => visited.Contains(site.Id)) + each.Stretches.Count(WasFlown)
            )
            .ThenBy(each => each.Number < next)
            .FirstOrDefault();
        if (sortie is null)
        {
            return null;
        }

        var flown = new FlownSortie(plan, route!, sortie, tookOff, landed);
        return flown with { Deviation = DeviationOf(flown, during) };

        bool WasFlown(Stretch stretch) => during.OfType<Surveyed>().Any(report => IsOn(report, stretch));
    }

    private bool WasSeenBy(Site site, Landed landed) =>
        entries.Exists(entry => entry is SiteSeen seen && seen.Site == site.Id && seen.Minute <= landed.Minute);

    private FlightDeviation DeviationOf(FlownSortie flown, List<MissionEvent> during)
    {
        var plansMeanwhile = log
            .Plans.Skip(1)
            .Where(each => each.Minute > flown.TookOff.Minute && each.Minute < flown.Landed.Minute);
        if (plansMeanwhile.Any(each => Changes(each, flown)))
        {
            return FlightDeviation.Replanned;
        }

        var missed = during.OfType<SiteNotSeen>().Select(notSeen => notSeen.Site).ToHashSet();
        var missesLanes = during
            .OfType<NotSurveyed>()
            .Any(report => flown.Sortie.Stretches.Any(stretch => IsOn(report, stretch)));
        if (missesLanes || flown.Sortie.Sites.Any(site => missed.Contains(site.Id)))
        {
            return FlightDeviation.SitesMissed;
        }

        var isElsewhere = IsElsewhere(flown.TookOff, flown.Sortie.From) || IsElsewhere(flown.Landed, flown.Sortie.To);
        return isElsewhere ? FlightDeviation.OtherPlace : FlightDeviation.None;
    }

    /// <summary>Whether the new orders of a drone in the air are anything but the rest of its sortie.</summary>
    private static bool Changes(PlanInForce later, FlownSortie flown)
    {
        var route = later.Plan.Routes.FirstOrDefault(each => each.Drone.Id == flown.Route.Drone.Id);
        if (route?.Sorties is not [{ From: Airborne } rest, ..])
        {
            return false;
        }

        var planned = flown.Sortie.Legs.Select(leg => leg.To.Id).ToList();
        var ordered = rest.Legs.Select(leg => leg.To.Id).ToList();
        var givenAway = later.Plan.Scenario.Sites.Select(site => site.Id).Intersect(planned).Except(ordered);
        return givenAway.Any() || !planned.TakeLast(ordered.Count).SequenceEqual(ordered);
    }
}
