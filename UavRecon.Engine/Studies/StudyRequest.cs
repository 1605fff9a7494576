using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Studies;

/// <summary>A what-if question. Whatever is left null takes the default of <see cref="WithDefaults"/>.</summary>
public sealed record StudyRequest(StudyKind Kind)
{
    internal const int MostSteps = 50;

    public double? From { get; init; }

    public double? To { get; init; }

    public double? Step { get; init; }

    /// <summary>One model's id; each model when null.</summary>
    public string? Model { get; init; }

    /// <summary>
    /// For a mix, in place of the range: fleets such as "1+1+0, 2+2+1", as counts in the order of the models.
    /// </summary>
    public string? Fleets { get; init; }

    public double? DeadlineMinutes { get; init; }

    /// <summary>Runs of each algorithm, where algorithms are compared.</summary>
    public int? Seeds { get; init; }

    public long Seed { get; init; } = 1;

    /// <summary>The default solver's limit for each point.</summary>
    public double? Seconds { get; init; }

    /// <summary>In place of <see cref="Seconds"/>, for a study that can be repeated exactly.</summary>
    public long? Iterations { get; init; }

    internal bool HasRange => Kind is not (StudyKind.Algorithms or StudyKind.OneMore or StudyKind.Urgent);

    internal bool ComparesAlgorithms => Kind is StudyKind.Algorithms or StudyKind.Growth;

    /// <summary>The paper's ranges, moved to suit the scenario's own size.</summary>
    public StudyRequest WithDefaults(Scenario scenario)
    {
        var (from, to, step) = DefaultRange(scenario);
        return this with
        {
            From = From ?? from,
            To = To ?? to,
            Step = Step ?? step,
            Seeds = Seeds ?? DefaultSeeds(),
            Seconds = Seconds ?? DefaultSeconds(scenario),
        };
    }

    /// <summary>Why the study cannot be run on this scenario, if it cannot.</summary>
    public IReadOnlyList<Fault> Validate(Scenario scenario) => StudyRules.Faults(this, scenario);

    /// <summary>The values from <see cref="From"/> to <see cref="To"/>, once the defaults are filled in.</summary>
    internal IEnumerable<double> Range()
    {
        var from = From!.Value;
        var step = Step!.Value;

        // Rounding must neither lose the last value nor show in any.
        var steps = (int)(((To!.Value - from) / step) + 1e-9);
        return Enumerable.Range(0, steps + 1).Select(index => Math.Round(from + (index * step), 9));
    }

    /// <summary><see cref="Fleets"/> as numbers. A count that is no whole number reads as -1.</summary>
    internal int[][] FleetCounts()
    {
        static int Count(string text) => int.TryParse(text, out var count) ? count : -1;

        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var fleets = (Fleets ?? "").Split([',', ';', '，'], Tidy);
        return [.. fleets.Select(fleet => fleet.Split('+').Select(Count).ToArray())];
    }

    private (double From, double To, double Step) DefaultRange(Scenario scenario)
    {
        var sites = scenario.Sites.Count;
        var drones = scenario.Drones.Count;

        // The paper has 5 drones, and tries from 2 to 10.
        var fifthOfFleet = Math.Ceiling(Math.Max(1, drones) / 5.0);
        return Kind switch
        {
            StudyKind.Speed => (From: -10, To: 20, Step: 5),
            StudyKind.Endurance => (From: 25, To: 65, Step: 5),
            StudyKind.Growth => (From: sites, To: Math.Min(sites + 40, Limits.Sites), Step: 10),
            StudyKind.Deadline => (From: 1, To: Math.Clamp(3 * drones, 15, MostSteps), Step: 1),
            _ => (From: 2 * fifthOfFleet, To: Math.Min(10 * fifthOfFleet, Limits.Drones), Step: fifthOfFleet),
        };
    }

    private int DefaultSeeds() =>
        Kind switch
        {
            StudyKind.Algorithms => 10,
            StudyKind.Growth => 3,
            _ => 1,
        };

    /// <summary>Less than a lone run gets, since a study has many points.</summary>
    private double? DefaultSeconds(Scenario scenario)
    {
        if (Iterations is not null)
        {
            return null;
        }

        return Math.Round(Math.Clamp(0.4 * Math.Sqrt(Planner.SizeOf(scenario)), 1, 20));
    }
}
