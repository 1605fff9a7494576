using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>
/// The charged batteries of one model to bring to one center, those in the aircraft at take-off included.
/// </summary>
/// <param name="ByMinutes">For each battery, the minute by which it must be there.</param>
/// <param name="TakeOffs">The count that it would take if none were charged again.</param>
public sealed record BatteryNeed(CommandCenter Center, DroneModel Model, IReadOnlyList<double> ByMinutes, int TakeOffs)
{
    public int Count => ByMinutes.Count;
}

public static class BatteryNeeds
{
    private const double Rounding = 1e-9;

    /// <summary>
    /// In the scenario's order of centers and models. A model with a charging time reuses the batteries that are
    /// landed at the same center, given a free charger for each.
    /// </summary>
    public static IReadOnlyList<BatteryNeed> Of(CheckedPlan plan)
    {
        var wanted = plan.Routes.SelectMany(Wanted).ToLookup(change => change.Where, change => change.Minute);
        var landed = plan.Routes.SelectMany(Landed).ToLookup(change => change.Where, change => change.Minute);
        var needs = new List<BatteryNeed>();
        foreach (var center in plan.Scenario.CommandCenters)
        {
            foreach (var model in plan.Scenario.Models.Where(model => wanted.Contains((center.Id, model.Id))))
            {
                var where = (center.Id, model.Id);
                var toBring = NotMetByCharging(wanted[where], landed[where], model.ChargeMinutes);
                needs.Add(new BatteryNeed(center, model, toBring, wanted[where].Count()));
            }
        }

        return needs;
    }

    /// <summary>A battery is wanted as its swap begins, which is at the landing before.</summary>
    private static IEnumerable<BatteryChange> Wanted(RouteTimeline route)
    {
        foreach (var (index, sortie) in route.Sorties.Index())
        {
            if (sortie.From is CommandCenter center)
            {
                var minute = index == 0 ? sortie.TakeOffMinute : route.Sorties[index - 1].LandingMinute;
                yield return new BatteryChange((center.Id, route.Model.Id), minute);
            }
        }
    }

    private static IEnumerable<BatteryChange> Landed(RouteTimeline route) =>
        route.Sorties.Select(sortie => new BatteryChange((sortie.To.Id, route.Model.Id), sortie.LandingMinute));

    private static List<double> NotMetByCharging(
        IEnumerable<double> wanted,
        IEnumerable<double> landed,
        double? chargeMinutes
    )
    {
        var chargedAt = new Queue<double>(
            landed.Select(minute => minute + (chargeMinutes ?? double.PositiveInfinity)).Order()
        );
        var toBring = new List<double>();
        foreach (var minute in wanted.Order())
        {
            if (chargedAt.TryPeek(out var charged) && charged <= minute + Rounding)
            {
                chargedAt.Dequeue();
            }
            else
            {
                toBring.Add(minute);
            }
        }

        return toBring;
    }

    private readonly record struct BatteryChange((string Center, string Model) Where, double Minute);
}
