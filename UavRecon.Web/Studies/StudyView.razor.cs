using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Solving;
using UavRecon.Engine.Studies;

namespace UavRecon.Web.Studies;

/// <summary>A study's sentence, chart and table.</summary>
public partial class StudyView
{
    private static readonly string DeadlineColor = DroneColor.At(5).Fill;

    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public StudyResult Study { get; set; } = default!;

    [Inject]
    private NavigationManager Navigation { get; set; } = default!;

    private StudyKind Kind => Study.Request.Kind;

    private string? PartialWarning => Study.Status == JobStatus.Finished ? null : Text.StudyPartial;

    private string Verdict => StudyReport.Sentence(Study.Request, Study.Points);

    private string? VerdictClass => LeavesWorkOut(Study.Points[0]) ? "bad" : null;

    private string NameHeading => Kind.ComparesAlgorithms() ? Text.Algorithm : Text.Fleet;

    private bool HasRepeatedRuns => Study.Request.Seeds > 1 || Kind.ComparesAlgorithms();

    /// <summary>Whether each point is drawn as its best makespan over the seconds of its search.</summary>
    private bool PlotsConvergence => Kind == StudyKind.Algorithms;

    private string XTitle => Display.NameOf(Kind, "Axis");

    /// <summary>For the studies whose points are alternatives, not steps along an axis.</summary>
    private string[]? XLabels =>
        Kind is StudyKind.OneMore or StudyKind.Urgent ? [.. Study.Points.Select(SeriesNameOf)] : null;

    private static string Minutes(double? minutes) => minutes is { } value ? Display.Minutes(value) : "–";

    private static bool LeavesWorkOut(StudyPoint point) => point.SitesLeftOut + point.SurveysLeftOut > 0;

    private static string WhyNotFlown(StudyPoint point) =>
        point.SurveysUnfinished == 0
            ? Text.CannotBeFlown.With(point.Unserved)
            : Text.CannotBeSurveyed.With(point.SurveysUnfinished, point.Unserved);

    private string NameOf(StudyPoint point) => UserInput.OrNull(point.Note) ?? SeriesNameOf(point);

    private string SeriesNameOf(StudyPoint point)
    {
        if (Kind.ComparesAlgorithms())
        {
            return Display.NameOf(Enum.Parse<Algorithm>(point.Series, ignoreCase: true));
        }

        return Kind switch
        {
            StudyKind.OneMore when point.X > 0 => $"+ {point.Series}",
            StudyKind.Urgent => Display.NameOf(Enum.Parse<Objective>(point.Series)),
            StudyKind.Mix => Text.MixedFleet,
            _ => StudyReport.SeriesName(point),
        };
    }

    private string AddressOf(int number) => Links.StudyPoint(ScenarioId, Study.Id, number);

    /// <summary>For each series, the numbers of its points.</summary>
    private List<int[]> PointNumbersBySeries()
    {
        var numbers = Enumerable.Range(0, Study.Points.Count);
        return [.. numbers.GroupBy(number => Study.Points[number].Series).Select(series => series.ToArray())];
    }

    private List<ChartSeries> Series()
    {
        var series = new List<ChartSeries>();
        foreach (var numbers in PointNumbersBySeries())
        {
            var points = numbers.Select(number => Study.Points[number]).ToList();
            var color = DroneColor.At(series.Count).Fill;
            series.Add(new ChartSeries(SeriesNameOf(points[0]), color, [.. points.SelectMany(Plot)]));
        }

        if (Study.Request is { Kind: StudyKind.Deadline, DeadlineMinutes: { } deadline })
        {
            series.Add(DeadlineLine(deadline));
        }

        return series;
    }

    private ChartSeries DeadlineLine(double deadline)
    {
        var left = new ChartPoint(Study.Points.Min(point => point.X), deadline, Minutes(deadline));
        var right = new ChartPoint(Study.Points.Max(point => point.X), deadline, Minutes(deadline));
        return new ChartSeries(Text.DeadlineMinutes, DeadlineColor, [left, right], Dashed: true);
    }

    private IEnumerable<ChartPoint> Plot(StudyPoint point)
    {
        if (PlotsConvergence)
        {
            return point.Curve.Select(moment => PointAt(moment.Seconds, moment.Minutes, SeriesNameOf(point)));
        }

        var minutes = Kind == StudyKind.Growth ? point.MeanMinutes : point.BestMinutes;
        return [PointAt(point.X, minutes, NameOf(point))];

        static ChartPoint PointAt(double x, double? y, string name) => new(x, y, $"{name}: {Minutes(y)}");
    }

    private void OpenPlan((int Series, int Point) picked)
    {
        // The deadline's line is a series with no points of the study.
        var numbers = PointNumbersBySeries().ElementAtOrDefault(picked.Series);
        if (numbers is null)
        {
            return;
        }

        // A convergence curve has many points on the chart for its one in the study.
        var number = numbers[Math.Clamp(picked.Point, 0, numbers.Length - 1)];
        if (Study.HasPlan[number])
        {
            Navigation.NavigateTo(AddressOf(number));
        }
    }
}
