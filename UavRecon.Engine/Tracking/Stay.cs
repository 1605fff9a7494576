namespace UavRecon.Engine.Tracking;

/// <summary>How long one flight has stayed over one site.</summary>
/// <param name="plannedSeconds">Of this drone's part of the inspection.</param>
/// <param name="share">How much of the inspection that part is.</param>
internal sealed class Stay(double plannedSeconds, double share)
{
    /// <summary>No faster than this, a drone is hovering and not flying past.</summary>
    public const double HoverMps = 2.5;

    private const double Most = 0.6;

    // Nothing faster than a hover takes longer to cross a site. What goes beyond this is spent circling it.
    private const double LongestCrossingSeconds = 2 * Vicinity.OverSiteMetres / HoverMps;

    private double hoveringSeconds;
    private double circlingSeconds;
    private double secondsSinceArrival;
    private double? lastSecond;

    public double Share => share;

    /// <summary>Whether the log has been told of it.</summary>
    public bool IsCredited { get; set; }

    public bool IsMostlyDone => Seconds >= Most * plannedSeconds;

    public bool IsOver => Seconds >= plannedSeconds;

    /// <summary>Whether it has also stayed for the others' shares.</summary>
    public bool CoversWholeInspection => Seconds >= plannedSeconds / share;

    private double Seconds => Math.Max(hoveringSeconds, circlingSeconds);

    public void Add(double fromSecond, double toSecond, bool isHovering)
    {
        var seconds = toSecond - fromSecond;
        secondsSinceArrival = seconds + (fromSecond == lastSecond ? secondsSinceArrival : 0);
        lastSecond = toSecond;
        hoveringSeconds += isHovering ? seconds : 0;
        circlingSeconds += Math.Clamp(secondsSinceArrival - LongestCrossingSeconds, 0, seconds);
    }
}
