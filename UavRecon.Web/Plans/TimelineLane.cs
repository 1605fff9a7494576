namespace UavRecon.Web.Plans;

/// <summary>A span of a drone's time: an inspection, stretches in a row, or a swap or a sortie from a center.</summary>
/// <param name="Turn">An inspection's place in the drone's order, from 1.</param>
internal sealed record TimelineBlock(Place Place, double From, double To, int Turn = 0)
{
    /// <summary>For a share of an inspection, such as "40%".</summary>
    public string? Share { get; init; }

    public bool IsSwap => Place is not (Site or Stretch);

    public string Name => Share is null ? Place.Label : $"{Place.Label} {Share}";

    public double Minutes => To - From;

    public string Tip
    {
        get
        {
            var kind = Place switch
            {
                Site => Text.Site,
                Stretch => Text.Survey,
                _ => Text.Swap,
            };
            return $"{kind} {Name}: {Display.Clock(From)} – {Display.Clock(To)}";
        }
    }
}

/// <summary>One drone's route, laid out. Each kind of block is one SVG path, so that large plans stay light.</summary>
internal sealed class TimelineLane
{
    private const double AxisShareByLetter = 0.012;
    private const int FewestLettersOfRoom = 2;
    private const int LongestNameAlwaysUsed = 4;
    private const int MostStopsListed = 60;
    private const char FirstWideLetter = '\u2E80';

    // However short a block is, it is drawn at least this part of the axis wide.
    private const int ThinnestBlocksInAxis = 1_000;

    // A lane is 10 units high.
    private static readonly Band FullHeight = new(Top: 0, Bottom: 10);
    private static readonly Band MiddleLine = new(Top: 4.2, Bottom: 5.8);
    private static readonly Band Ribbon = new(Top: 1.5, Bottom: 8.5);
    private static readonly Band TopEdge = new(Top: 0, Bottom: 1.8);

    private readonly TimelineAxis axis;

    public TimelineLane(RouteTimeline route, TimelineAxis axis, int? urgentPriority)
    {
        this.axis = axis;
        Route = route;
        Stops = string.Join(' ', route.Stops.Take(MostStopsListed).Select(stop => stop.Id));

        var inspections = InspectionsOf(route);
        var urgentInspections = inspections.Where(block => ((Site)block.Place).Priority >= urgentPriority);
        var swaps = SwapsOf(route);
        var surveys = SurveysOf(route);
        FlightsPath = PathOf(FlightsOf(route), MiddleLine);
        InspectionsPath = PathOf(inspections, FullHeight);
        SurveysPath = PathOf(surveys, Ribbon);
        UrgentPath = PathOf(urgentInspections, TopEdge);
        SwapsPath = PathOf(swaps, FullHeight);
        CaptionedBlocks =
        [
            .. inspections.Concat(surveys).Concat(swaps).Where(block => HasRoomFor(CaptionOf(block), block)),
        ];
    }

    public RouteTimeline Route { get; }

    public Drone Drone => Route.Drone;

    /// <summary>The ids of the first stops.</summary>
    public string Stops { get; }

    public string FlightsPath { get; }

    public string InspectionsPath { get; }

    public string SurveysPath { get; }

    public string UrgentPath { get; }

    public string SwapsPath { get; }

    /// <summary>The blocks that are wide enough for their captions.</summary>
    public IReadOnlyList<TimelineBlock> CaptionedBlocks { get; }

    public string EndLabel => Route.Sorties.Count == 0 ? Text.Unused : Display.Minutes(Route.Minutes);

    /// <summary>A name that would be cut short gives way to the site's turn, which the map shows too.</summary>
    public string CaptionOf(TimelineBlock block)
    {
        if (block.IsSwap)
        {
            return "⇄";
        }

        var name = block.Name;
        if (name.Length <= LongestNameAlwaysUsed || HasRoomFor(name, block))
        {
            return name;
        }

        if (block.Place is Stretch)
        {
            return "≡";
        }

        var turn = block.Turn.Invariant();
        var withShare = $"{turn} · {block.Share}";
        return block.Share is not null && HasRoomFor(withShare, block) ? withShare : turn;
    }

    private static IEnumerable<TimelineBlock> FlightsOf(RouteTimeline route) =>
        route.Sorties.Select(sortie => new TimelineBlock(sortie.From, sortie.TakeOffMinute, sortie.LandingMinute));

    private static List<TimelineBlock> InspectionsOf(RouteTimeline route)
    {
        var blocks = new List<TimelineBlock>();
        foreach (var leg in route.Legs.Where(leg => leg.To is Site))
        {
            var block = new TimelineBlock(leg.To, leg.ArrivalMinute, leg.DoneMinute, Turn: blocks.Count + 1);
            blocks.Add(leg.IsShared ? block with { Share = PlanWords.Share(leg) } : block);
        }

        return blocks;
    }

    private static List<TimelineBlock> SurveysOf(RouteTimeline route)
    {
        var groups = route.Sorties.SelectMany(LegGroup.SurveysOf);
        return
        [
            .. groups.Select(group => new TimelineBlock(group.First.To, group.Arrival.Minute, group.Last.DoneMinute)),
        ];
    }

    private static List<TimelineBlock> SwapsOf(RouteTimeline route)
    {
        var blocks = new List<TimelineBlock>();
        foreach (var (landed, next) in route.Sorties.Zip(route.Sorties.Skip(1)))
        {
            blocks.Add(new TimelineBlock(landed.To, landed.LandingMinute, next.TakeOffMinute));
        }

        return blocks;
    }

    private bool HasRoomFor(string caption, TimelineBlock block)
    {
        // Chinese and Japanese letters are twice as wide.
        var width = caption.Sum(letter => letter >= FirstWideLetter ? 2 : 1);
        var letters = Math.Max(width, FewestLettersOfRoom);
        return block.Minutes >= AxisShareByLetter * letters * axis.Minutes;
    }

    private string PathOf(IEnumerable<TimelineBlock> blocks, Band band) =>
        string.Concat(blocks.Select(block => Rectangle(block, band)));

    private string Rectangle(TimelineBlock block, Band band)
    {
        var fewestMinutes = axis.Minutes / ThinnestBlocksInAxis;
        var left = axis.Percent(block.From);
        var right = axis.Percent(Math.Max(block.To, block.From + fewestMinutes));
        return "M{0} {2}H{1}V{3}H{0}z".With(left, right, band.Top, band.Bottom);
    }

    private sealed record Band(double Top, double Bottom);
}
