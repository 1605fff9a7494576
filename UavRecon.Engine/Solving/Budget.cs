namespace UavRecon.Engine.Solving;

/// <summary>When a run must stop: by the clock, by its iterations, or on request.</summary>
internal sealed class Budget(double? seconds, long? iterations, TimeProvider clock, CancellationToken cancel)
{
    private readonly long started = clock.GetTimestamp();

    /// <summary>Whether the limit was chosen for the user, so that a search may stop once it has settled.</summary>
    public bool MayStopEarly { get; init; }

    /// <summary>Without a time limit nothing may depend on the clock, so that a run can be repeated.</summary>
    public bool IsTimed => seconds is not null;

    public TimeSpan Elapsed => clock.GetElapsedTime(started);

    /// <summary>From 4.5 s for the paper's 25 sites to a minute for thousands.</summary>
    public static double SecondsFor(int sites) => Math.Clamp(0.9 * Math.Sqrt(sites), 2, 60);

    /// <summary>Roughly how many search iterations one thread could do before that share is spent.</summary>
    public double IterationsLeft(double until) =>
        Math.Min(
            200_000 * ((until * seconds) - Elapsed.TotalSeconds) ?? double.MaxValue,
            until * iterations ?? double.MaxValue
        );

    /// <summary>The share that is used up, counting a cancelled run as all.</summary>
    public double Spent(long iterationsDone) =>
        cancel.IsCancellationRequested
            ? 1
            : Math.Min(1, Math.Max(Elapsed.TotalSeconds / seconds ?? 0, (double)iterationsDone / iterations ?? 0));
}
