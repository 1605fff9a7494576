using UavRecon.Engine.Flight;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>The gravest first.</summary>
public enum TrackAlertKind
{
    Battery,
    InZone,
    Silent,
    OffRoute,
}

/// <summary>Something wrong with a drone in the air, as its real position shows.</summary>
/// <param name="Message">In the reader's language.</param>
public sealed record TrackAlert(TrackAlertKind Kind, string Drone, string Message)
{
    private const double OffRouteMetres = 150;

    // An older position no longer says where the drone is.
    private const double FreshSeconds = 120;

    /// <param name="positions">From <see cref="RealPosition.Of"/>.</param>
    public static List<TrackAlert> Of(MissionState state, IEnumerable<RealPosition> positions)
    {
        var statusOf = state.Drones.ToDictionary(status => status.Drone.Id);
        var alerts = new List<TrackAlert?>();
        foreach (var real in positions.Where(position => position.IsFlying))
        {
            var status = statusOf[real.Drone];
            if (status is { State: DroneState.Lost, IsReported: true })
            {
                continue;
            }

            var silence = Silence(real, status, state);
            alerts.Add(silence);
            if (real.AgeSeconds(state.Minute) > FreshSeconds)
            {
                continue;
            }

            // A wall has room for few, and one that is in a zone or silent needs no word that it has strayed.
            alerts.Add(LackOfBattery(real, status, state));
            alerts.Add(Trespass(real, status, state) ?? (silence is null ? Straying(real, status, state) : null));
        }

        return [.. alerts.OfType<TrackAlert>().OrderBy(alert => alert.Kind)];
    }

    private static TrackAlert? Silence(RealPosition real, DroneStatus status, MissionState state)
    {
        if (!real.IsSilent(state.Minute))
        {
            return null;
        }

        // It names a time and not an age, so that a screen reader does not say it again every second.
        var message = Messages.TrackSilent.With(status.Drone.Label, real.Minute.AsClock());
        return new TrackAlert(TrackAlertKind.Silent, real.Drone, message);
    }

    /// <summary>By the model, or by how fast this very battery has drained, whichever needs more.</summary>
    private static TrackAlert? LackOfBattery(RealPosition real, DroneStatus status, MissionState state)
    {
        if (
            real.BatteryPercent is not { } reported
            || status is not { BatteryAtLanding: { } atLanding, Sortie: { } sortie }
        )
        {
            return null;
        }

        var flight = SortieModel.Of(state.Scenario, status.Drone);
        var byModel = 100 - flight.PercentLeft(atLanding - status.BatteryUsed);
        var minutesLeft = sortie.LandingMinute + status.MinutesBehind - state.Minute;
        var needed = Math.Max(byModel, real.PercentPerMinute * minutesLeft ?? 0);
        if (needed <= reported)
        {
            return null;
        }

        var message = Messages.TrackBattery.With(status.Drone.Label, sortie.To.Label, reported, Math.Ceiling(needed));
        return new TrackAlert(TrackAlertKind.Battery, real.Drone, message);
    }

    private static TrackAlert? Trespass(RealPosition real, DroneStatus status, MissionState state)
    {
        if (state.Scenario.Airspace().Detours?.Obstacles.ZoneHolding(real.Position) is not { } index)
        {
            return null;
        }

        var message = Messages.TrackInZone.With(status.Drone.Label, state.Scenario.NoFlyZones[index].Label);
        return new TrackAlert(TrackAlertKind.InZone, real.Drone, message);
    }

    /// <summary>Which of its sorties it flies may be a guess, so it is held against them all.</summary>
    private static TrackAlert? Straying(RealPosition real, DroneStatus status, MissionState state)
    {
        var planned = state.Plan.Routes.Where(route => route.Drone.Id == real.Drone).SelectMany(route => route.Sorties);
        var sorties = status.Sortie is { } present ? planned.Prepend(present) : planned;
        var airspace = state.Scenario.Airspace();
        if (sorties.Any(sortie => RouteDistance.Metres(sortie, real.Position, airspace) <= OffRouteMetres))
        {
            return null;
        }

        var message = Messages.TrackOffRoute.With(status.Drone.Label, OffRouteMetres);
        return new TrackAlert(TrackAlertKind.OffRoute, real.Drone, message);
    }
}
