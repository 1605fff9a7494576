namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// One model's inspections, as a bound for whole visits may count them. By Shmoys and Tardos's rounding, a plan with
/// shares can keep one visit to each site at no higher cost, if each sortie may overrun by one inspection. So that this
/// overrun is short, only the first minutes of a long inspection then count against its sortie.
/// </summary>
internal sealed class InspectionLoads
{
    private const int OverrunsTried = 20;

    public InspectionLoads(ModelFleet fleet, SiteGraph graph, bool allowsShares)
    {
        Minutes = [0, .. graph.Sites.Select(site => fleet.Flight.Inspection(site).Minutes)];
        Overrun = allowsShares ? BestOverrun(fleet, graph) : 0;
        Counted = allowsShares ? Array.ConvertAll(Minutes, minutes => Math.Min(minutes, Overrun)) : Minutes;
    }

    /// <summary>By node.</summary>
    public double[] Minutes { get; }

    /// <summary>By node, the minutes that count against a sortie.</summary>
    public double[] Counted { get; }

    /// <summary>The minutes of inspecting by which a sortie may pass its limit.</summary>
    public double Overrun { get; }

    /// <summary>Any is valid. This one makes the work fill the most sorties, at a rough guess.</summary>
    private double BestOverrun(ModelFleet fleet, SiteGraph graph)
    {
        var battery = fleet.Flight.PlannableBattery;
        var room = Math.Max(battery / 4, battery - (2 * fleet.CenterLeg(graph.CenterKm.Average())));
        var flying = graph.Sites.Length * fleet.Flight.LeastMinutes(graph.LegKm);
        var longest = Math.Min(battery, Minutes.Max());
        return Enumerable.Range(0, OverrunsTried + 1).Select(step => longest * step / OverrunsTried).MaxBy(Sorties);

        double Sorties(double overrun) =>
            (flying + Minutes.Sum(minutes => Math.Min(minutes, overrun))) / (room + overrun);
    }
}
