using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;

namespace UavRecon.Web.Situation;

/// <summary>A drone's state in two parts. That it is in the air may be reported, but where it lands never is.</summary>
internal static class DroneWords
{
    public static string? Reported(DroneStatus status)
    {
        if (!status.IsReported)
        {
            return null;
        }

        return status.State == DroneState.Airborne ? Text.SituationInTheAir : MissionBoard.Describe(status);
    }

    public static string? Assumed(DroneStatus status)
    {
        var isAllKnown = status.IsReported && status.State != DroneState.Airborne;
        return isAllKnown ? null : MissionBoard.Describe(status with { IsReported = false });
    }
}
