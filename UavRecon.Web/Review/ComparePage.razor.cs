using Microsoft.AspNetCore.Components;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Review;

/// <summary>Two to four plans side by side. The address names them, so it can be shared.</summary>
public partial class ComparePage
{
    private const int FewestPlans = 2;
    private const int MostPlans = 4;
    private const int RoughPointsPerCurve = 200;

    private readonly Selection selection;
    private ScenarioRow scenario = default!;
    private List<StoredPlan> plans = [];
    private List<CommentRow> comments = [];
    private List<ComparisonRow> figures = [];
    private List<SiteChange> changes = [];
    private CoverageMeasure measure = new([]);
    private List<ChartSeries> coverage = [];
    private int mostChangesShown = 100;

    public ComparePage() => selection = new Selection(StateHasChanged);

    /// <summary>With commas between them.</summary>
    [SupplyParameterFromQuery(Name = "plans")]
    public string? PlanIds { get; set; }

    [Inject]
    private ScenarioService Scenarios { get; set; } = default!;

    [Inject]
    private PlanService Plans { get; set; } = default!;

    [Inject]
    private ReviewService Review { get; set; } = default!;

    private double LongestMakespan => plans.Max(stored => stored.Plan.MakespanMinutes);

    private int ChangesLeftOut => changes.Count - mostChangesShown;

    internal static bool CanCompare(int planCount) => planCount is >= FewestPlans and <= MostPlans;

    protected override Action Read()
    {
        var row = Scenarios.Open(Caller, ScenarioId).Row;
        var said = Review.Comments(Caller, ScenarioId);
        var ids = (PlanIds ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries).Distinct().ToList();
        if (!CanCompare(ids.Count))
        {
            throw new BadInputException(Text.PickToCompare);
        }

        var opened = ids.ConvertAll(id => Plans.Open(Caller, id, scenarioId: ScenarioId));
        return () =>
        {
            scenario = row;
            ScenarioName = row.Name;
            comments = said;
            Compare(opened);
        };
    }

    private void Compare(List<StoredPlan> opened)
    {
        plans = opened;
        var compared = plans.Select(stored => stored.Plan).ToList();
        figures = ComparisonRow.Of(compared);
        changes = PlanChanges.Between(compared);
        measure = new CoverageMeasure(plans.Select(stored => stored.Plan));
        coverage = [.. plans.Select(CoverageCurve)];
    }

    private static string MapLabel(StoredPlan stored) => $"{Text.Map}, {stored.Title}";

    private static string WhenSeen(Inspection? inspection) =>
        inspection is null ? Text.NotSeen : Display.Minutes(inspection.DoneMinute);

    private static string Describe(SiteChange change)
    {
        var drone = change.ChangesDrone ? Text.OtherDrone : Text.SameDrone;
        return $"{drone}, {Text.MinutesApart.With(change.MinutesApart)}";
    }

    /// <summary>A long list is thinned from its end, so that the last is always kept.</summary>
    private IEnumerable<double> CoverageMinutes(CheckedPlan plan)
    {
        var steps = measure.StepsOf(plan);
        var stride = Math.Max(1, steps.Count / RoughPointsPerCurve);
        var lastFirst = steps.OrderDescending();
        return lastFirst.Where((_, index) => index % stride == 0).Reverse();
    }

    private ChartPoint CoveragePoint(StoredPlan stored, double minute)
    {
        var covered = measure.At(stored.Plan, minute);
        return new ChartPoint(minute, covered, $"{stored.Title}: {covered}, {Display.Minutes(minute)}");
    }

    /// <summary>What is covered so far, over the whole time that any of the plans takes.</summary>
    private ChartSeries CoverageCurve(StoredPlan stored, int index)
    {
        double[] minutes = [0, .. CoverageMinutes(stored.Plan), LongestMakespan];
        var points = minutes.Select(minute => CoveragePoint(stored, minute)).ToList();
        return new ChartSeries(stored.Title, DroneColor.At(index).Fill, points, Dashed: int.IsOddInteger(index));
    }

    private string? SelectedClass(SiteChange change) => change.Site.Id == selection.PlaceId ? "selected" : null;

    private void ShowMoreChanges() => mostChangesShown *= 3;
}
