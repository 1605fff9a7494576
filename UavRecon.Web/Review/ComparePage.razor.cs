using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>Two to four plans side by side. The address names them, so it can be shared.</summary>
public partial class ComparePage
{
    internal const int MostPlans = 4;

    private readonly Selection selection;
    private ScenarioRow scenario = default!;
    private List<StoredPlan> plans = [];
    private List<CommentRow> comments = [];
    private List<ComparisonRow> rows = [];
    private List<SiteChange> changes = [];
    private List<ChartSeries> coverage = [];
    private int shownChanges = 100;

    public ComparePage() => selection = new Selection(StateHasChanged);

    [SupplyParameterFromQuery(Name = "plans")]
    public string? PlanIds { get; set; }

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    [Inject]
    private PlanService Plans { get; set; } = default!;

    [Inject]
    private ReviewService Review { get; set; } = default!;

    private double Longest => plans.Max(stored => stored.Plan.MakespanMinutes);

    protected override void Load()
    {
        scenario = Scenarios.Open(Caller, ScenarioId).Row;
        (ScenarioName, comments) = (scenario.Name, Review.Comments(Caller, ScenarioId));
        var ids = (PlanIds ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries).Distinct().ToList();
        plans = ids.Count is >= 2 and <= MostPlans
            ? [.. ids.Select(id => Plans.Open(Caller, id, scenarioId: ScenarioId))]
            : throw new BadInputException(Text.PickToCompare);
        List<CheckedPlan> compared = [.. plans.Select(stored => stored.Plan)];
        (rows, changes, coverage) = (
            ComparisonRow.Of(compared),
            PlanChanges.Between(compared),
            [.. plans.Select(Coverage)]
        );
    }

    private ChartSeries Coverage(StoredPlan stored, int index)
    {
        var every = Math.Max(1, stored.Plan.Inspections.Count / 200);
        var minutes = stored
            .Plan.Inspections.Select(inspection => inspection.DoneMinute)
            .OrderDescending()
            .Where((_, i) => i % every == 0)
            .Reverse()
            .Prepend(0)
            .Append(Longest);
        return new ChartSeries(
            stored.Title,
            DroneColor.At(index).Fill,
            [
                .. minutes
                    .Select(minute => (Minute: minute, People: stored.Plan.PeopleCoveredBy(minute)))
                    .Select(at => new ChartPoint(
                        at.Minute,
                        at.People,
                        $"{stored.Title}: {at.People}, {Display.Minutes(at.Minute)}"
                    )),
            ],
            Dashed: index % 2 == 1
        );
    }
}
