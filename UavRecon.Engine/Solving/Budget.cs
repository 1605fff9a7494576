namespace UavRecon.Engine.Solving;

/// <summary>When a run must stop: by the clock, by its iterations, or on request.</summary>
internal sealed class Budget(double? seconds, long? iterations, TimeProvider clock, CancellationToken cancel)
{
    private const double TypicalIterationsPerSecond = 200_000;

    private readonly long started = clock.GetTimestamp();

    /// <summary>Whether the limit was chosen for the user, so that a search may stop once it has settled.</summary>
    public bool MayStopEarly { get; init; }

    /// <summary>Without a time limit nothing may depend on the clock, so that a run can be repeated.</summary>
    public bool IsTimed => seconds is not null;

    public double? Seconds => seconds;

    public CancellationToken Cancel => cancel;

    public TimeSpan Elapsed => clock.GetElapsedTime(started);

    /// <summary>From 4.5 s for the paper's 25 sites to a minute for thousands.</summary>
    public static double SecondsFor(int sites) => Math.Clamp(0.9 * Math.Sqrt(sites), 2, 60);

    /// <summary>What is left until that share is spent, as a budget of its own.</summary>
    public Budget Until(double share, long iterationsDone)
    {
        var secondsLeft = seconds is null
            ? (double?)null
            : Math.Max(1e-3, (share * seconds.Value) - Elapsed.TotalSeconds);
        var iterationsLeft = iterations is null
            ? (long?)null
            : Math.Max(1, (long)(share * iterations.Value) - iterationsDone);
        return new Budget(secondsLeft, iterationsLeft, clock, cancel) { MayStopEarly = MayStopEarly };
    }

    /// <summary>Roughly how many search iterations one thread could do before that share is spent.</summary>
    public double IterationsLeft(double until)
    {
        var left = double.MaxValue;
        if (seconds is not null)
        {
            var secondsLeft = (until * seconds.Value) - Elapsed.TotalSeconds;
            left = TypicalIterationsPerSecond * secondsLeft;
        }

        if (iterations is not null)
        {
            left = Math.Min(left, until * iterations.Value);
        }

        return left;
    }

    /// <summary>Roughly how many search iterations each thread has in all. The clock's reading plays no part.</summary>
    public double IterationsOfOneThread(int threads)
    {
        var byTime = TypicalIterationsPerSecond * seconds ?? double.MaxValue;
        var byCount = (double?)iterations / threads ?? double.MaxValue;
        return Math.Min(byTime, byCount);
    }

    /// <summary>The share that is used up, counting a cancelled run as all.</summary>
    public double Spent(long iterationsDone)
    {
        if (cancel.IsCancellationRequested)
        {
            return 1;
        }

        var ofTime = seconds is null ? 0 : Elapsed.TotalSeconds / seconds.Value;
        var ofIterations = iterations is null ? 0 : (double)iterationsDone / iterations.Value;
        return Math.Min(1, Math.Max(ofTime, ofIterations));
    }
}
