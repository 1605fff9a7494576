namespace UavRecon.Engine.Plans;

public enum ViolationKind
{
    UnknownDrone,
    RepeatedDrone,
    UnknownStop,
    SiteLeftOut,
    SiteRepeated,
    StartNotAtCenter,
    EndNotAtCenter,
    WrongStartCenter,
    WrongEndCenter,
    PriorityRises,
    BatteryExceeded,
    Grounded,
    NoWayRoundZones,
    NeverLands,
    ShareNotAllowed,
    SharesDoNotAddUp,
}

/// <summary>A broken rule, with the drone and stop that break it.</summary>
public sealed record Violation(ViolationKind Kind, string? Drone, string? Stop, double? MinutesOver = null)
{
    /// <summary>In the reader's language.</summary>
    public string Message
    {
        get
        {
            var template = Messages.ResourceManager.GetString($"Violation{Kind}", null)!;
            return template.With(Drone?.Excerpt(), Stop?.Excerpt(), MinutesOver);
        }
    }
}
