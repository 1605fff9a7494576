namespace UavRecon.Web.Widgets;

/// <summary>A null <paramref name="Y"/> leaves a gap in the line.</summary>
public sealed record ChartPoint(double X, double? Y, string Tip);

public sealed record ChartSeries(string Name, string Color, IReadOnlyList<ChartPoint> Points, bool Dashed = false);
