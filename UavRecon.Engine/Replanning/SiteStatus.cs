using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

public enum SiteState
{
    /// <summary>The plan in force will see it.</summary>
    Planned,

    /// <summary>By the clock a drone has been there, but no one has said so.</summary>
    Due,

    /// <summary>It has been reported as seen.</summary>
    Confirmed,

    /// <summary>No plan in force will see it.</summary>
    Open,
}

public sealed record SiteStatus(Site Site, SiteState State)
{
    /// <summary>A due site stands out once it has waited so long for word.</summary>
    public const double OverdueAfterMinutes = 10;

    /// <summary>Known: the report that confirms it.</summary>
    public SiteSeen? Report { get; init; }

    /// <summary>Assumed: the drone that ends its inspection.</summary>
    public Drone? Drone { get; init; }

    /// <summary>Assumed: when that inspection ends, with the delays reported so far.</summary>
    public double? ExpectedMinute { get; init; }

    public bool IsOverdue { get; init; }

    /// <summary>Assumed: how much of the inspection is done, from 0 to 1.</summary>
    internal double Inspected { get; init; }

    internal bool IsDoneByClock { get; init; }
}
