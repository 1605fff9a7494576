using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace UavRecon.Web.Widgets;

/// <summary>A typed line chart over ApexCharts.</summary>
public partial class Chart
{
    private const string Markers = "●■▲◆★✕";

    private IReadOnlyList<ChartSeries> drawn = [];

    [Parameter, EditorRequired]
    public IReadOnlyList<ChartSeries> Series { get; set; } = [];

    [Parameter]
    public string XTitle { get; set; } = "";

    [Parameter]
    public string YTitle { get; set; } = "";

    /// <summary>For a best-so-far or a running total, which holds its value until the next point.</summary>
    [Parameter]
    public bool Stepped { get; set; }

    /// <summary>Names for x = 0, 1, 2 and so on. The points are then not joined.</summary>
    [Parameter]
    public IReadOnlyList<string>? XLabels { get; set; }

    [Parameter]
    public string? Class { get; set; }

    [Parameter]
    public EventCallback<(int Series, int Point)> OnPick { get; set; }

    private IReadOnlyList<string> AxisLabels => XLabels ?? [XTitle];

    [JSInvokable]
    public Task Pick(int series, int point) => OnPick.InvokeAsync((series, point));

    protected override (string Function, object?[] Arguments) Factory() => ("uav.createChart", []);

    protected override Task DrawAsync()
    {
        var unchanged = HaveSamePoints(drawn, Series);
        drawn = Series;
        if (unchanged)
        {
            return Task.CompletedTask;
        }

        var chart = new
        {
            Series,
            YTitle,
            Stepped,
            Categories = XLabels?.Count,
        };
        return CallAsync("show", chart);
    }

    private static bool HaveSamePoints(IReadOnlyList<ChartSeries> a, IReadOnlyList<ChartSeries> b) =>
        a.Count == b.Count && a.Zip(b).All(pair => pair.First.Points.SequenceEqual(pair.Second.Points));

    private string KeyMark(ChartSeries line, int index)
    {
        if (Stepped)
        {
            return line.Dashed ? "╍╍" : "━━";
        }

        return Markers[index % Markers.Length].ToString();
    }
}
