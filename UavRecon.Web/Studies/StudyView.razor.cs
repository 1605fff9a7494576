using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Solving;
using UavRecon.Engine.Studies;

namespace UavRecon.Web.Studies;

/// <summary>A study's sentence, chart and table.</summary>
public partial class StudyView
{
    [Parameter, EditorRequired]
    public string ScenarioId { get; set; } = "";

    [Parameter, EditorRequired]
    public StudyResult Study { get; set; } = default!;

    [Inject]
    private NavigationManager Navigation { get; set; } = default!;

    private StudyKind Kind => Study.Request.Kind;

    private bool Repeated => Study.Request.Seeds > 1 || Study.Request.Kind.ComparesAlgorithms();

    private string XTitle => Display.NameOf(Kind, "Axis");

    private string[]? XLabels =>
        Kind is StudyKind.OneMore or StudyKind.Urgent ? [.. Study.Points.Select(NameOf)] : null;

    /// <summary>The numbers of the points on each curve.</summary>
    private List<int[]> Curves =>
        [
            .. Study
                .Points.Index()
                .GroupBy(point => point.Item.Series, point => point.Index)
                .Select(curve => curve.ToArray()),
        ];

    private static string Minutes(double? minutes) => minutes is { } value ? Display.Minutes(value) : "–";

    private string NameOf(StudyPoint point) =>
        Study.Request.Kind.ComparesAlgorithms() ? Display.NameOf(Enum.Parse<Algorithm>(point.Series, ignoreCase: true))
        : Kind == StudyKind.OneMore && point.X > 0 ? $"+ {point.Series}"
        : Kind == StudyKind.Urgent ? Display.NameOf(Enum.Parse<Objective>(point.Series))
        : Kind == StudyKind.Mix ? Text.MixedFleet
        : StudyReport.SeriesName(point);

    private string AddressOf(int number) => $"{Links.Studies(ScenarioId, Study.Id)}/points/{number}";

    private List<ChartSeries> Series()
    {
        var series = Curves
            .Select(
                (curve, index) =>
                    new ChartSeries(
                        NameOf(Study.Points[curve[0]]),
                        DroneColor.At(index).Fill,
                        [.. curve.SelectMany(number => Plot(Study.Points[number]))]
                    )
            )
            .ToList();
        if (Study.Request is { Kind: StudyKind.Deadline, DeadlineMinutes: { } deadline })
        {
            var xs = Study.Points.Select(point => point.X).ToList();
            series.Add(
                new ChartSeries(
                    Text.DeadlineMinutes,
                    DroneColor.At(5).Fill,
                    [new(xs.Min(), deadline, Minutes(deadline)), new(xs.Max(), deadline, Minutes(deadline))],
                    Dashed: true
                )
            );
        }

        return series;
    }

    private IEnumerable<ChartPoint> Plot(StudyPoint point)
    {
        var minutes = Kind == StudyKind.Growth ? point.MeanMinutes : point.BestMinutes;
        return Kind == StudyKind.Algorithms
            ? point.Curve.Select(moment => new ChartPoint(
                moment.Seconds,
                moment.Minutes,
                $"{NameOf(point)}: {Minutes(moment.Minutes)}"
            ))
            :
            [
                new ChartPoint(
                    point.X,
                    minutes,
                    $"{UserInput.OrNull(point.Note) ?? NameOf(point)}: {Minutes(minutes)}"
                ),
            ];
    }

    private void Open((int Series, int Point) picked)
    {
        if (
            Curves.ElementAtOrDefault(picked.Series) is { } curve
            && curve[Math.Clamp(picked.Point, 0, curve.Length - 1)] is var number
            && Study.HasPlan[number]
        )
        {
            Navigation.NavigateTo(AddressOf(number));
        }
    }
}
