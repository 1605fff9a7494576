using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

public enum Algorithm
{
    /// <summary>Searches, proves where it can, and then stops early.</summary>
    Auto,
    Search,

    /// <summary>Like <see cref="Auto"/>, but gives the proof nearly all of a longer limit.</summary>
    Exact,

    /// <summary>The paper's improved tabu search.</summary>
    Its,

    /// <summary>The paper's baseline tabu search.</summary>
    Ts,

    /// <summary>The paper's baseline genetic algorithm.</summary>
    Ga,

    /// <summary>The paper's baseline simulated annealing.</summary>
    Sa,
}

public sealed record SolveOptions
{
    private const double MostIterations = 1e12;
    private const int MostThreads = 256;

    public Algorithm Algorithm { get; init; }

    /// <summary>Wall time, set-up included. With no limit of either kind, one is chosen to suit the size.</summary>
    public double? Seconds { get; init; }

    /// <summary>
    /// Over all threads together. With the same seed and threads, and no time limit, it gives the same plan.
    /// </summary>
    public long? Iterations { get; init; }

    public long Seed { get; init; } = 1;

    /// <summary>All cores when null.</summary>
    public int? Threads { get; init; }

    /// <summary>A plan to go on from. Whatever of it no longer fits the scenario is mended.</summary>
    public Plan? StartFrom { get; init; }

    /// <summary>
    /// For debugging: throws where a move's predicted cost differs from the real one, or a lower bound is above a plan.
    /// </summary>
    public bool SelfCheck { get; init; }

    public PaperParameters Paper { get; init; } = new();

    /// <summary>Whether the algorithm is one of the paper's four, to which <see cref="Paper"/> applies.</summary>
    public bool IsFromPaper => Algorithm is Algorithm.Its or Algorithm.Ts or Algorithm.Ga or Algorithm.Sa;

    /// <summary>Whether a late plan is better than none, so that no scenario is refused for its set-up time.</summary>
    internal bool MayOverrun { get; init; }

    internal bool IsStrictOnBounds => SelfCheck || BoundCheck.IsAlwaysStrict;

    public IReadOnlyList<Fault> Validate()
    {
        var faults = new List<Fault>();
        var rules = new RecordRules(faults, "");
        rules.Positive("seconds", Seconds ?? 1, Limits.RunSeconds);
        rules.Between("iterations", Iterations ?? 1, 1, MostIterations);
        rules.Between("threads", Threads ?? 1, 1, MostThreads);
        Paper.Check(Algorithm, rules);
        return faults;
    }
}
