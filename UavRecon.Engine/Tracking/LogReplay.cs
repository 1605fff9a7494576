using UavRecon.Engine.Replanning;

namespace UavRecon.Engine.Tracking;

/// <summary>Plays flight logs to a <see cref="MissionWatch"/>, as if they were heard live.</summary>
internal sealed class LogReplay
{
    // Working out a state is dear, and a report seldom changes what a track means.
    private const double MinutesBetweenUpdates = 1;

    private readonly MissionLog mission;
    private readonly MissionWatch watch;
    private readonly List<MissionEvent> entries = [];
    private readonly List<double> planMinutes;
    private readonly List<double> reportMinutes;
    private double nextUpdate;

    private LogReplay(MissionLog mission)
    {
        this.mission = mission;
        watch = new MissionWatch(mission, mission.StateAt(0));
        planMinutes = [.. mission.Plans.Select(plan => plan.Minute)];
        var reports = mission.Events.Where(entry => entry is not DronePosition);
        reportMinutes = [.. reports.Select(entry => entry.Minute ?? 0).Order()];
    }

    public static List<MissionEvent> Entries(MissionLog mission, List<PlacedLog> logs)
    {
        var replay = new LogReplay(mission);
        var points = WithoutOverlaps(logs).SelectMany(log => log.Points.Select(point => (Log: log, Point: point)));
        foreach (var (log, point) in points.OrderBy(each => each.Point.Minute))
        {
            replay.Play(log, point);
        }

        return EventOrder.Sorted(replay.entries);
    }

    /// <summary>Where two logs cover the same time of one drone, the one that began first is taken.</summary>
    private static IEnumerable<PlacedLog> WithoutOverlaps(List<PlacedLog> logs)
    {
        var endOf = new Dictionary<string, double>();
        foreach (var log in logs.OrderBy(log => log.Points[0].Second))
        {
            var covered = endOf.GetValueOrDefault(log.Drone.Id, double.NegativeInfinity);
            endOf[log.Drone.Id] = Math.Max(covered, log.Points[^1].Second);
            yield return log with
            {
                Points = log.Points.FindAll(point => point.Second > covered),
            };
        }
    }

    private void Play(PlacedLog log, Sighting point)
    {
        if (point.Minute >= nextUpdate)
        {
            Update(point.Minute);
        }

        var brought = watch.Hear(log.Drone.Id, point, log.Source);
        if (ReferenceEquals(point, log.Points[^1]))
        {
            brought.AddRange(watch.EndOfLog(log.Drone.Id, log.Source));
        }

        entries.AddRange(brought);
        if (brought.Exists(entry => entry is Landed))
        {
            nextUpdate = point.Minute;
        }
    }

    private void Update(double minute)
    {
        var fresh = new LogReading(entries, []).NewBeside(mission.Events);
        var log = new MissionLog(mission.Plans, [.. mission.Events, .. fresh]);
        watch.Update(log, log.StateAt(minute));

        var nextPlan = planMinutes.FirstOrDefault(each => each > minute, double.PositiveInfinity);
        var nextReport = reportMinutes.FirstOrDefault(each => each > minute, double.PositiveInfinity);
        nextUpdate = Math.Min(nextPlan, Math.Max(nextReport, minute + MinutesBetweenUpdates));
    }
}
