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
    StretchWithoutPath,
    StretchInZone,
    GroundLeftOut,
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
            return template.With(Drone?.Excerpt(), (CenterLabel ?? Stop)?.Excerpt(), MinutesOver);
        }
    }

    /// <summary>For the message, where the stop is a center. Equality leaves it out.</summary>
    internal string? CenterLabel { get; init; }

    public bool Equals(Violation? other) =>
        other is not null
        && (Kind, Drone, Stop, MinutesOver) == (other.Kind, other.Drone, other.Stop, other.MinutesOver);

    public override int GetHashCode() => HashCode.Combine(Kind, Drone, Stop, MinutesOver);
}
