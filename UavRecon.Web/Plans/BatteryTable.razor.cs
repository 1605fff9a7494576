using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Plans;

/// <summary>The charged batteries to bring to each center, and by when.</summary>
public partial class BatteryTable
{
    // A longer schedule is thinned, and each entry then brings forward the batteries that it stands for.
    private const int MostEntries = 8;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    /// <summary>For a pilot's brief: only this drone's model, at the centers that it takes off from.</summary>
    [Parameter]
    public RouteTimeline? Route { get; set; }

    private IEnumerable<BatteryNeed> Needs => BatteryNeeds.Of(Plan).Where(ConcernsRoute);

    /// <summary>Running totals, each by a whole minute that is never too late.</summary>
    internal static string Schedule(BatteryNeed need)
    {
        var minutes = need.ByMinutes.GroupBy(minute => Math.Floor(minute + 1e-6)).ToList();
        var entries = new List<string>();
        var total = 0;
        foreach (var together in minutes.Chunk((minutes.Count + MostEntries - 1) / MostEntries))
        {
            total += together.Sum(batteries => batteries.Count());
            entries.Add(Text.BatteriesByMinute.With(total, together[0].Key));
        }

        return string.Join(" · ", entries);
    }

    private static string ChargingNote(BatteryNeed need) =>
        need.Count < need.TakeOffs ? Text.BatteriesWithCharging.With(need.TakeOffs, need.Model.ChargeMinutes) : "";

    private bool ConcernsRoute(BatteryNeed need)
    {
        if (Route is null)
        {
            return true;
        }

        return need.Model == Route.Model && Route.Sorties.Any(sortie => sortie.From == need.Center);
    }
}
