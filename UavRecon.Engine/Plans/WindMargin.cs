using System.Runtime.CompilerServices;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

internal static class WindMargin
{
    private static readonly ConditionalWeakTable<CheckedPlan, StrongBox<double>> Known = [];

    /// <summary>How many more km/h the plan takes before a sortie eats its reserve: from where it blows now, or in calm air from the worst side.</summary>
    public static double Of(CheckedPlan plan) => Known.GetValue(plan, key => new(Find(key))).Value;

    private static double Find(CheckedPlan plan)
    {
        var now = plan.Scenario.Wind?.SpeedKmh ?? 0;
        double[] sides =
            now > 0 ? [plan.Scenario.Wind!.FromDegrees] : [.. Enumerable.Range(0, 24).Select(side => 15.0 * side)];
        var (holds, fails) = (
            now,
            plan.Routes.Where(route => route.Sorties.Count > 0)
                .Select(route => route.Model.SpeedKmh)
                .DefaultIfEmpty(now)
                .Min()
        );
        while (fails - holds > 0.02)
        {
            var speed = (holds + fails) / 2;
            (holds, fails) = sides.All(side => Holds(plan, new Wind(speed, side))) ? (speed, fails) : (holds, speed);
        }

        return holds - now;
    }

    private static bool Holds(CheckedPlan plan, Wind wind)
    {
        var air = Airspace.Of(new Scenario { Coordinates = plan.Scenario.Coordinates, Wind = wind });
        return plan.Routes.All(route =>
            route.Sorties.All(sortie =>
                sortie.Legs.Sum(leg =>
                    air.Minutes([.. leg.Track.Select(point => point.Position)], route.Model.SpeedKmh)
                    - (leg.ArrivalMinute - leg.DepartureMinute)
                )
                <= route.Model.EnduranceMinutes * (sortie.BatteryLeftPercent - plan.Scenario.ReservePercent) / 100
            )
        );
    }
}
