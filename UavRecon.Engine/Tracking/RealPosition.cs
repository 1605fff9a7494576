using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>Where a drone was really seen to be, at that minute of the mission.</summary>
/// <param name="Source">Null for a person's report.</param>
public sealed record RealPosition(string Drone, Position Position, double Minute, string? Source)
{
    private const double LeastSilentSeconds = 15;
    private const double MissedBeats = 3;

    // Positions that come further apart are reports, and no feed.
    private const double SlowestFeedSeconds = 65;

    // The log has a feed's position only every half minute.
    private const double LoggedFeedSeconds = 30;

    public bool IsFlying { get; init; }

    /// <summary>Above its take-off.</summary>
    public double? HeightMetres { get; init; }

    public double? BatteryPercent { get; init; }

    /// <summary>Since the position before it.</summary>
    internal double? SecondsSinceLast { get; init; }

    /// <summary>How fast its battery has drained on this flight.</summary>
    internal double? PercentPerMinute { get; init; }

    /// <summary>
    /// For each drone, the later of what was heard and what the log has. One that has been reported to take off or
    /// land since has none.
    /// </summary>
    public static List<RealPosition> Of(MissionState state, IEnumerable<RealPosition> heard)
    {
        var heardOf = heard.ToDictionary(position => position.Drone);
        var latest = state.Drones.Select(status => Later(heardOf.GetValueOrDefault(status.Drone.Id), status));
        return [.. latest.OfType<RealPosition>()];
    }

    public double AgeSeconds(double minute) => Math.Max(0, 60 * (minute - Minute));

    /// <summary>Whether a feed has stopped, going by how often it used to send.</summary>
    public bool IsSilent(double minute)
    {
        if (Source is null || TrackSource.IsFile(Source))
        {
            return false;
        }

        // Positions that name no source are a feed only if they come like one.
        if (Source == TrackSource.Positions && SecondsSinceLast is not <= SlowestFeedSeconds)
        {
            return false;
        }

        var beat = Math.Min(SecondsSinceLast ?? LoggedFeedSeconds, SlowestFeedSeconds);
        return AgeSeconds(minute) > Math.Max(LeastSilentSeconds, MissedBeats * beat);
    }

    private static RealPosition? Later(RealPosition? heard, DroneStatus status)
    {
        // Positions that name no source are all in the log, where one may have been withdrawn.
        var isOnlyHeard = heard is not null && heard.Source != TrackSource.Positions;
        if (isOnlyHeard && !(status.LastPlaceReport?.Minute > heard!.Minute))
        {
            return heard;
        }

        if (status.LastPlaceReport is not DronePosition logged)
        {
            return null;
        }

        var isAirborne = status.State == DroneState.Airborne;
        if (heard is not null && heard.Minute == logged.Minute)
        {
            return heard with { IsFlying = isAirborne };
        }

        return new RealPosition(logged.Drone, logged.Position, logged.Minute!.Value, logged.Source)
        {
            IsFlying = isAirborne,
            HeightMetres = logged.HeightMetres,
            BatteryPercent = logged.BatteryPercent,
        };
    }
}
