using System.Diagnostics.Metrics;
using UavRecon.Engine.Formats.Logs;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Hosting;

/// <summary>The server's metrics. They are read only when a tool such as dotnet-counters asks.</summary>
internal static class Meters
{
    public const string Name = "UavRecon";

    public static void Observe(IServiceProvider services)
    {
        var meter = services.GetRequiredService<IMeterFactory>().Create(Name);
        var runs = services.GetRequiredService<RunWorker>();
        var notifier = services.GetRequiredService<ChangeNotifier>();
        var mavlink = services.GetRequiredService<MavlinkListener>();

        meter.CreateObservableGauge("uavrecon.runs.queued", () => runs.Count(JobStatus.Queued), "{run}");
        meter.CreateObservableGauge("uavrecon.runs.running", () => runs.Count(JobStatus.Running), "{run}");
        meter.CreateObservableCounter("uavrecon.runs.ended", () => EndedByStatus(runs), "{run}");
        meter.CreateObservableCounter("uavrecon.mavlink.packets", () => PacketsByFate(mavlink.Counts), "{packet}");
        meter.CreateObservableGauge(
            "uavrecon.viewers",
            () => notifier.ListenerCount,
            "{viewer}",
            "Open pages and hub connections"
        );
    }

    private static IEnumerable<Measurement<long>> PacketsByFate(PacketCounts counts)
    {
        (string Fate, long Count)[] fates =
        [
            ("taken", counts.Taken),
            ("damaged", counts.Damaged),
            ("cut", counts.Cut),
            ("flooding", counts.Flooding),
        ];
        return fates.Select(each => new Measurement<long>(each.Count, KeyValuePair.Create("fate", (object?)each.Fate)));
    }

    private static IEnumerable<Measurement<long>> EndedByStatus(RunWorker runs)
    {
        foreach (var (status, count) in runs.Ended)
        {
            var tag = new KeyValuePair<string, object?>("status", status.ToString());
            yield return new Measurement<long>(count, tag);
        }
    }
}
