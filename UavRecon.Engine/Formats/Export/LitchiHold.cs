using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

internal readonly record struct LitchiAction(int Type, int Parameter = 0)
{
    public static readonly LitchiAction None = new(-1);
    public static readonly LitchiAction Picture = new(1);
    public static readonly LitchiAction StartVideo = new(2);
    public static readonly LitchiAction StopVideo = new(3);
    public static readonly LitchiAction PointDown = new(5, -90);

    public static LitchiAction Stay(double seconds) => new(0, (int)Math.Round(1000 * seconds));
}

/// <summary>
/// A hold at a site, as Litchi's actions. The aircraft may move on after a minute of them at one waypoint, so a longer
/// hold takes several, which step a metre up and down.
/// </summary>
internal static class LitchiHold
{
    public const double SecondsBetweenPictures = 15;

    // With the pictures between them, the stays of one waypoint must end within the minute.
    private const double LongestStepSeconds = 52;
    private const double LongestStaySeconds = 32;
    private const double StepMetres = 1;

    public static IEnumerable<(Waypoint Step, List<LitchiAction> Actions)> At(Waypoint waypoint, SortieMission mission)
    {
        if (mission.CaptureAt(waypoint) is not { } capture)
        {
            yield return (waypoint, waypoint.IsEndOfStretch ? [LitchiAction.PointDown, LitchiAction.Picture] : []);
            yield break;
        }

        // The drone is over the site while it steps, so that time comes out of the stays.
        var steps = CountSteps(waypoint.HoldSeconds, mission);
        var steppingSeconds = (steps - 1) * 60 * mission.Flight.HopMinutes(StepMetres);
        var staySeconds = Math.Max(0, waypoint.HoldSeconds - steppingSeconds) / steps;
        for (var step = 0; step < steps; step++)
        {
            List<LitchiAction> actions = step == 0 ? [LitchiAction.PointDown] : [];
            if (capture == Capture.Video)
            {
                actions.AddRange(Video(staySeconds, starts: step == 0, stops: step == steps - 1));
            }
            else
            {
                actions.AddRange(Pictures(staySeconds));
            }

            var height = waypoint.HeightMetres + (step % 2 * StepOf(waypoint, mission));
            yield return (waypoint with { HeightMetres = height }, actions);
        }
    }

    /// <summary>Over terrain the count is odd, so that the next leg starts at its planned height.</summary>
    private static int CountSteps(double holdSeconds, SortieMission mission)
    {
        var steps = Math.Max(1, (int)Math.Ceiling(holdSeconds / LongestStepSeconds));
        return mission.IsOverTerrain && int.IsEvenInteger(steps) ? steps + 1 : steps;
    }

    /// <summary>Down, away from the ceiling, unless that would pass the clearance or Litchi's floor.</summary>
    private static double StepOf(Waypoint waypoint, SortieMission mission)
    {
        var isAtClearance = mission.Flight.HeightMetres - StepMetres < mission.Scenario.ClearanceMetres;
        var isAtFloor = waypoint.HeightMetres - StepMetres < Litchi.LowestMetres;
        return (mission.IsOverTerrain && isAtClearance) || isAtFloor ? StepMetres : -StepMetres;
    }

    private static IEnumerable<LitchiAction> Pictures(double seconds)
    {
        if (seconds == 0)
        {
            return [LitchiAction.Picture];
        }

        return Stays(seconds, SecondsBetweenPictures).SelectMany(stay => new[] { LitchiAction.Picture, stay });
    }

    private static IEnumerable<LitchiAction> Video(double seconds, bool starts, bool stops)
    {
        LitchiAction[] start = starts ? [LitchiAction.StartVideo] : [];
        LitchiAction[] stop = stops ? [LitchiAction.StopVideo] : [];
        return [.. start, .. Stays(seconds, LongestStaySeconds), .. stop];
    }

    private static IEnumerable<LitchiAction> Stays(double seconds, double longest)
    {
        var count = (int)Math.Ceiling(seconds / longest);
        return Enumerable.Range(0, count).Select(_ => LitchiAction.Stay(seconds / count));
    }
}
