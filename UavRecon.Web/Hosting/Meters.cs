using System.Diagnostics.Metrics;
using UavRecon.Web.Runs;

namespace UavRecon.Web.Hosting;

internal static class Meters
{
    public const string Name = "UavRecon";

    /// <summary>Read only when a tool such as dotnet-counters asks.</summary>
    public static void Observe(IServiceProvider services)
    {
        var (meter, runs, notifier) = (
            services.GetRequiredService<IMeterFactory>().Create(Name),
            services.GetRequiredService<RunWorker>(),
            services.GetRequiredService<ChangeNotifier>()
        );
        meter.CreateObservableGauge("uavrecon.runs.queued", () => runs.Count(JobStatus.Queued), "{run}");
        meter.CreateObservableGauge("uavrecon.runs.running", () => runs.Count(JobStatus.Running), "{run}");
        meter.CreateObservableCounter(
            "uavrecon.runs.ended",
            () =>
                runs.Ended.Select(ended => new Measurement<long>(
                    ended.Value,
                    new KeyValuePair<string, object?>("status", ended.Key.ToString())
                )),
            "{run}"
        );
        meter.CreateObservableGauge(
            "uavrecon.viewers",
            () => notifier.ListenerCount,
            "{viewer}",
            "Open pages and hub connections"
        );
    }
}
