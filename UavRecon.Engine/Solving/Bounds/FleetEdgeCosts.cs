using System.Runtime.CompilerServices;
using UavRecon.Engine.Flight;

namespace UavRecon.Engine.Solving.Bounds;

/// <summary>
/// What one model asks for an edge and half of the inspections at its ends. Besides its minutes, it prices its battery
/// by the dual of Gavish and Graves's flow formulation. Battery has a price at each site, and none at a center. A leg
/// earns the difference between its ends on half a battery, less what it takes to reach and inspect the cheaper one.
/// A sortie that keeps to its battery earns at least what it pays, so an area that is entered too seldom costs more.
/// </summary>
internal sealed class FleetEdgeCosts
{
    // The battery's price steps up at the centers, and then rises evenly across each ring round them.
    // Local prices come on top of that.
    private const int Rings = 10;
    private const double RingStep = 0.06;
    private const double LocalStep = 0.015;

    // Keeps rounding from ruling out a sortie that fits exactly.
    private const double Margin = 1e-7;

    private readonly ModelFleet fleet;
    private readonly SiteGraph graph;
    private readonly SteadyPace cruise;
    private readonly double halfUpAndDown;
    private readonly double ringKm;
    private readonly InspectionLoads inspections;
    private readonly Node[] nodes;
    private readonly AdaptivePrices rises = new(Rings + 1);
    private readonly SmoothPrices localPrices;

    // For each node, by how much the edges counted would gain from dearer battery there.
    private readonly double[] slopes;

    private double minutePrice;
    private double halfBattery;

    public FleetEdgeCosts(ModelFleet fleet, SiteGraph graph, bool allowsShares)
    {
        this.fleet = fleet;
        this.graph = graph;
        inspections = new InspectionLoads(fleet, graph, allowsShares);
        cruise = fleet.Flight.TailwindPace;
        halfUpAndDown = fleet.HalfUpAndDown;
        ringKm = Math.Max(Margin, graph.CenterKm[^1] / Rings);
        localPrices = new SmoothPrices(graph.Grids, graph.NodeCount);
        ClassSteps = new ClassStepPrices(graph, fleet.Drones);
        nodes = new Node[graph.NodeCount];
        slopes = new double[graph.NodeCount];
    }

    public ClassStepPrices ClassSteps { get; }

    /// <summary>Those of the edges counted since the prices were set.</summary>
    public double Minutes { get; private set; }

    /// <param name="deadline">Where it comes before a battery could run out, time takes the battery's place.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetPrices(double minutePrice, double deadline)
    {
        this.minutePrice = minutePrice;
        Minutes = 0;
        Array.Clear(slopes);

        var battery = fleet.Flight.PlannableBattery;
        var timeAloft = deadline - fleet.FirstStart;
        var isTimeShorter = timeAloft < battery;
        var drainRate = isTimeShorter ? 1 : fleet.Flight.HoverDrain;
        halfBattery = ((Math.Min(battery, timeAloft) + (drainRate * inspections.Overrun)) / 2) + Margin;
        nodes[SiteGraph.Root] = new Node(BatteryPrice: 0, HalfInspection: 0, Room: halfBattery, Drain: 0);

        var ring = 1;
        var priceWithin = rises.Values[0];
        for (var node = 1; node < nodes.Length; node++)
        {
            var km = graph.CenterKm[node];
            while (ring < Rings && km > ring * ringKm)
            {
                priceWithin += rises.Values[ring];
                ring++;
            }

            var radialPrice = priceWithin + (rises.Values[ring] * ShareOfRing(km, ring));
            var price = Math.Max(0, radialPrice + localPrices.Values[node]);
            var drain = drainRate * inspections.Counted[node];
            var halfInspection = ((minutePrice * inspections.Minutes[node]) + (price * drain)) / 2;
            var room = halfBattery - (cruise.Minutes(km) + halfUpAndDown) - drain;
            nodes[node] = new Node(price, halfInspection, room, drain);
        }
    }

    /// <summary>Infinite where no sortie could hold the edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOf(in Edge edge)
    {
        ref readonly var inner = ref nodes[edge.Inner];
        ref readonly var outer = ref nodes[edge.Outer];
        var flight = FlightMinutes(edge);
        if (flight > inner.Room + outer.Room)
        {
            return double.PositiveInfinity;
        }

        // The lower of these is the one that leads to the dearer end.
        var rise = outer.BatteryPrice - inner.BatteryPrice;
        var outwards = (outer.BatteryPrice * flight) - (rise * inner.Room);
        var inwards = (inner.BatteryPrice * flight) + (rise * outer.Room);
        var work = (minutePrice * flight) + inner.HalfInspection + outer.HalfInspection;
        return work + double.MinNative(outwards, inwards) + ClassSteps.CostOf(edge);
    }

    /// <summary>Notes that this model flies the edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(in Edge edge)
    {
        ClassSteps.Count(edge);
        var risesOutwards = nodes[edge.Outer].BatteryPrice >= nodes[edge.Inner].BatteryPrice;
        var (cheaper, dearer) = risesOutwards ? (edge.Inner, edge.Outer) : (edge.Outer, edge.Inner);
        var flight = FlightMinutes(edge);
        Minutes += flight + ((inspections.Minutes[edge.Inner] + inspections.Minutes[edge.Outer]) / 2);
        slopes[cheaper] += (nodes[cheaper].Drain / 2) + nodes[cheaper].Room;
        slopes[dearer] += (nodes[dearer].Drain / 2) + flight - nodes[cheaper].Room;
    }

    /// <summary>Battery gets dearer in the areas that the edges counted enter too seldom.</summary>
    /// <param name="legStep">The step in what a leg at a center earns.</param>
    /// <param name="pace">From 1 for the first steps, down towards 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveBatteryPrices(double legStep, double pace)
    {
        if (halfBattery <= Margin)
        {
            return;
        }

        for (var node = 1; node < nodes.Length; node++)
        {
            // A price of 0 can fall no further.
            if (nodes[node].BatteryPrice == 0)
            {
                slopes[node] = Math.Max(0, slopes[node]);
            }
        }

        // At this rise in price over a km, a leg earns back all of its own cost.
        var fullRisePerKm = minutePrice * fleet.Flight.FastestPace / halfBattery;
        localPrices.Move(slopes, LocalStep * pace * fullRisePerKm);
        MoveRises(legStep / halfBattery, RingStep * pace * fullRisePerKm * ringKm);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveRises(double centerStep, double ringStep)
    {
        var slopeBeyond = 0.0;
        var node = nodes.Length - 1;
        for (var ring = Rings; ring >= 1; ring--)
        {
            var slope = slopeBeyond;
            while (node > SiteGraph.Root && graph.CenterKm[node] >= (ring - 1) * ringKm)
            {
                slope += slopes[node] * ShareOfRing(graph.CenterKm[node], ring);
                slopeBeyond += slopes[node];
                node--;
            }

            rises.Move(ring, slope, ringStep);
        }

        rises.Move(0, slopeBeyond, centerStep);
    }

    private double ShareOfRing(double km, int ring) => Math.Clamp((km / ringKm) - (ring - 1), 0, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FlightMinutes(in Edge edge) =>
        cruise.Minutes(edge.Km) + (edge.Inner == SiteGraph.Root ? halfUpAndDown : 0);

    /// <param name="HalfInspection">What each of the node's two edges pays for its inspection.</param>
    /// <param name="Room">Half a battery, less the way from a center and the inspection.</param>
    /// <param name="Drain">The battery that its inspection uses.</param>
    private readonly record struct Node(double BatteryPrice, double HalfInspection, double Room, double Drain);
}
