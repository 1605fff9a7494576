using System.Runtime.CompilerServices;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>A log's present state, worked out once a second however many pages show it.</summary>
internal sealed class SharedState
{
    // A little under the pages' second, so that a page alone never gets the same state twice.
    private const double FreshMinutes = 0.9 / 60;

    private static readonly ConditionalWeakTable<MissionLog, SharedState> OfLog = [];

    private readonly Lock folding = new();
    private MissionState? state;

    public static MissionState Of(MissionLog log, double minute)
    {
        var shared = OfLog.GetOrCreateValue(log);
        lock (shared.folding)
        {
            if (shared.state is null || Math.Abs(minute - shared.state.Minute) > FreshMinutes)
            {
                shared.state = log.StateAt(minute);
            }

            return shared.state;
        }
    }
}
