using UavRecon.Engine.Flight;
using UavRecon.Engine.Surveys;

namespace UavRecon.Benchmarks;

/// <summary>
/// What pilots do by hand: each drone gets an equal strip, and cuts it wherever its battery runs out. It flies the
/// product's own lanes, so only the sharing and the cutting are compared. It is for one center and straight lanes.
/// </summary>
internal sealed class EqualStrips(Scenario scenario, Drone drone)
{
    private const int Halvings = 30;
    private const double ShortestKm = 0.005;

    private readonly SortieModel flight = SortieModel.Of(scenario, drone);
    private readonly CommandCenter center = scenario.CommandCenters[0];
    private readonly List<Place> stops = [scenario.CommandCenters[0]];
    private double used;

    /// <summary>Null if a drone cannot reach its strip.</summary>
    public static CheckedPlan? Of(Scenario scenario)
    {
        var airspace = scenario.Airspace();
        var lanes = scenario.Surveys.SelectMany(survey =>
            LaneLayout.Of(scenario, survey).Select(path => new Stretch(survey, path))
        );
        var left = new Stack<Stretch>(lanes.Reverse());
        var stripKm = left.Sum(lane => airspace.Km(lane.Path)) / scenario.Drones.Count;
        var routes = new List<Route>();
        foreach (var drone in scenario.Drones)
        {
            var pilot = new EqualStrips(scenario, drone);
            if (!pilot.TryToFly(left, drone == scenario.Drones[^1] ? double.PositiveInfinity : stripKm))
            {
                return null;
            }

            routes.Add(Stop.ToRoute(drone.Id, [.. pilot.stops.Select(Stop.Whole)]));
        }

        return PlanChecker.Check(scenario, new Plan(routes));
    }

    private bool TryToFly(Stack<Stretch> left, double km)
    {
        while (km > ShortestKm && left.TryPop(out var lane))
        {
            var laneKm = flight.Airspace.Km(lane.Path);
            var wanted = Math.Min(1, km / laneKm);
            var share = ShareThatFits(lane, wanted);
            if (share * laneKm >= ShortestKm || share == 1)
            {
                var flown = Part(lane, 0, share);
                used += flight.Leg(stops[^1], flown).Battery;
                stops.Add(flown);
                km -= share * laneKm;
            }
            else if (used == 0)
            {
                return false;
            }
            else
            {
                share = 0;
            }

            if (share < 1)
            {
                left.Push(Part(lane, share, 1));
            }

            if (share < wanted)
            {
                Land();
            }
        }

        Land();
        return true;
    }

    private void Land()
    {
        if (used > 0)
        {
            stops.Add(center);
            used = 0;
        }
    }

    private double ShareThatFits(Stretch lane, double most)
    {
        if (Fits(most))
        {
            return most;
        }

        var least = 0.0;
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = (least + most) / 2;
            (least, most) = Fits(middle) ? (middle, most) : (least, middle);
        }

        return least;

        bool Fits(double share)
        {
            var part = Part(lane, 0, share);
            return used + flight.Leg(stops[^1], part).Battery + flight.Leg(part, center).Battery
                <= flight.UsableBattery;
        }
    }

    private Stretch Part(Stretch lane, double from, double to) =>
        new(
            lane.Survey,
            [.. new[] { from, to }.Select(share => flight.Airspace.Between(lane.Path[0], lane.Path[1], share))]
        );
}
