using Microsoft.AspNetCore.Components;
using UavRecon.Web.Maps;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Plans;

/// <summary>A lane for each drone. Each kind of block is one SVG path, so that thousands of sites stay light.</summary>
public partial class PlanTimeline
{
    private const double LabelShareByLetter = 0.012;

    private Lane[] lanes = [];
    private (CheckedPlan?, double) laidOut;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    /// <summary>Where the axis ends, to put several timelines on one.</summary>
    [Parameter]
    public double? Until { get; set; }

    [Parameter]
    public double? Minute { get; set; }

    [Parameter]
    public Selection? Selection { get; set; }

    private double Span => Math.Max(Until ?? Plan.MakespanMinutes, 1e-6);

    protected override void OnParametersSet()
    {
        if (laidOut != (Plan, Span))
        {
            var urgent = MapShapes.UrgentPriority(Plan.Scenario);
            (laidOut, lanes) = ((Plan, Span), [.. Plan.Routes.Select(route => LayOut(route, urgent))]);
        }
    }

    private Lane LayOut(RouteTimeline route, int? urgent)
    {
        var inspections = route
            .Legs.Where(leg => leg.To is Site)
            .Select((leg, index) => new Block(leg.To, leg.ArrivalMinute, leg.DoneMinute, index + 1))
            .ToList();
        var swaps = route
            .Sorties.Zip(route.Sorties.Skip(1), (landed, next) =>
                new Block(landed.To, landed.LandingMinute, next.TakeOffMinute)
            )
            .ToList();
        return new Lane(
            route,
            Path(
                route.Sorties.Select(sortie => new Block(sortie.From, sortie.TakeOffMinute, sortie.LandingMinute)),
                4.2,
                5.8
            ),
            Path(inspections, 0, 10),
            Path(inspections.Where(block => ((Site)block.Place).Priority == urgent), 0, 1.8),
            Path(swaps, 0, 10),
            [.. inspections.Concat(swaps).Where(block => Fits(Caption(block), block))]
        );
    }

    private bool Fits(string caption, Block block) =>
        block.To - block.From >= LabelShareByLetter * Math.Max(caption.Length, 2) * Span;

    /// <summary>A name that would be cut short gives way to the site's turn, which the map shows too.</summary>
    private string Caption(Block block) =>
        block.Place is not Site ? "⇄"
        : block.Place.Label.Length <= 4 || Fits(block.Place.Label, block) ? block.Place.Label
        : block.Turn.Invariant();

    private string Path(IEnumerable<Block> blocks, double top, double bottom) =>
        string.Concat(
            blocks.Select(block =>
                "M{0} {2}H{1}V{3}H{0}z".With(
                    Share(block.From),
                    Share(Math.Max(block.To, block.From + (Span / 1000))),
                    top,
                    bottom
                )
            )
        );

    private string Share(double minutes) => (100 * minutes / Span).Invariant("0.##");

    private IEnumerable<double> Ticks()
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(Span / 10)));
        var step = ((double[])[1, 2, 5, 10]).Select(factor => factor * power).First(size => size >= Span / 10);
        return Enumerable.Range(0, (int)(Span / step) + 1).Select(index => index * step);
    }

    private void Toggle(Drone drone) => Selection?.SelectDrone(Selection.DroneId == drone.Id ? null : drone.Id);

    private sealed record Block(Place Place, double From, double To, int Turn = 0)
    {
        public string Tip =>
            $"{(Place is Site ? Text.Site : Text.Swap)} {Place.Label}: {Display.Clock(From)} – {Display.Clock(To)}";
    }

    private sealed record Lane(
        RouteTimeline Route,
        string Flights,
        string Inspections,
        string Urgent,
        string Swaps,
        Block[] Labels
    )
    {
        public string Stops { get; } = string.Join(' ', Route.Stops.Take(60).Select(stop => stop.Id));
    }
}
