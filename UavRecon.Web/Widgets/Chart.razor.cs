using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace UavRecon.Web.Widgets;

/// <summary>A null <paramref name="Y"/> leaves a gap in the line.</summary>
public sealed record ChartPoint(double X, double? Y, string Tip);

public sealed record ChartSeries(string Name, string Color, IReadOnlyList<ChartPoint> Points, bool Dashed = false);

/// <summary>A typed line chart over ApexCharts.</summary>
public partial class Chart
{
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

    [JSInvokable]
    public Task Pick(int series, int point) => OnPick.InvokeAsync((series, point));

    protected override (string Function, object?[] Arguments) Factory() => ("uav.createChart", []);

    protected override Task DrawAsync()
    {
        var same =
            drawn.Count == Series.Count
            && drawn.Zip(Series).All(pair => pair.First.Points.SequenceEqual(pair.Second.Points));
        drawn = Series;
        return same
            ? Task.CompletedTask
            : CallAsync(
                "show",
                new
                {
                    Series,
                    YTitle,
                    Stepped,
                    Categories = XLabels?.Count,
                }
            );
    }

    private string KeyMark(ChartSeries line, int index) =>
        Stepped ? (line.Dashed ? "╍╍" : "━━") : "●■▲◆★✕"[index % 6].ToString();
}
