using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Studies;

public enum StudyKind
{
    /// <summary>Every model's speed changed by so many km/h (the paper's Table 5).</summary>
    Speed,

    /// <summary>So many drones of one model (Table 6).</summary>
    Fleet,

    /// <summary>So many drones, of each model in turn (Table 7).</summary>
    Mix,

    /// <summary>The fleet as one model, with so many minutes of battery (Table 8).</summary>
    Endurance,

    /// <summary>The algorithms side by side over several seeds (Table 9).</summary>
    Algorithms,

    /// <summary>The same, with random sites added up to so many (Table 10).</summary>
    Growth,

    /// <summary>The fewest drones that land by a deadline.</summary>
    Deadline,

    /// <summary>Which model helps most as one more drone.</summary>
    OneMore,

    /// <summary>What the urgent-first objective buys and costs.</summary>
    Urgent,
}

/// <summary>A what-if question. Whatever is left null takes the default of <see cref="WithDefaults"/>.</summary>
public sealed record StudyRequest(StudyKind Kind)
{
    private const int MostSteps = 50;

    public double? From { get; init; }

    public double? To { get; init; }

    public double? Step { get; init; }

    /// <summary>One model's id; each model when null.</summary>
    public string? Model { get; init; }

    /// <summary>For a mix, in place of the range: fleets such as "1+1+0, 2+2+1", as counts in the order of the models.</summary>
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

    internal bool HasModel => Kind is StudyKind.Fleet or StudyKind.Endurance or StudyKind.Deadline;

    internal bool ComparesAlgorithms => Kind is StudyKind.Algorithms or StudyKind.Growth;

    internal IEnumerable<double> Range =>
        Enumerable
            .Range(0, (int)(((To!.Value - From!.Value) / Step!.Value) + 1e-9) + 1)
            .Select(index => Math.Round(From.Value + (index * Step.Value), 9));

    /// <summary>A count that is no whole number reads as -1.</summary>
    internal int[][] FleetCounts =>
        [
            .. (Fleets ?? "")
                .Split([',', ';', '，'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(fleet =>
                    fleet.Split('+').Select(count => int.TryParse(count, out var number) ? number : -1).ToArray()
                ),
        ];

    /// <summary>The paper's ranges, moved to suit the scenario's own size.</summary>
    public StudyRequest WithDefaults(Scenario scenario)
    {
        var (sites, drones) = (scenario.Sites.Count, scenario.Drones.Count);
        var stride = Math.Ceiling(Math.Max(1, drones) / 5.0);
        var (from, to, step) = Kind switch
        {
            StudyKind.Speed => (-10, 20, 5),
            StudyKind.Endurance => (25, 65, 5),
            StudyKind.Growth => (sites, Math.Min(sites + 40, Limits.Sites), 10),
            StudyKind.Deadline => (1, Math.Clamp(3 * drones, 15, MostSteps), 1),
            _ => (2 * stride, Math.Min(10 * stride, Limits.Drones), stride),
        };
        return this with
        {
            From = From ?? from,
            To = To ?? to,
            Step = Step ?? step,
            Seeds = Seeds
                ?? (
                    Kind == StudyKind.Algorithms ? 10
                    : Kind == StudyKind.Growth ? 3
                    : 1
                ),
            Seconds = Seconds ?? (Iterations is null ? Math.Round(Math.Clamp(0.4 * Math.Sqrt(sites), 1, 20)) : null),
        };
    }

    /// <summary>Why the study cannot be run on this scenario, if it cannot.</summary>
    public IReadOnlyList<Fault> Validate(Scenario scenario)
    {
        var all = WithDefaults(scenario);
        var options = new Solving.SolveOptions
        {
            Seconds = Seconds,
            Iterations = Iterations,
            Algorithm = ComparesAlgorithms ? Solving.Algorithm.Its : Solving.Algorithm.Auto,
        };
        var faults = Solving.Planner.Validate(scenario with { Objective = Objective.Makespan }, options).ToList();
        var rules = new RecordRules(faults, "");
        rules.Between("seeds", all.Seeds!.Value, 1, 50);
        if (scenario.Sites.Count == 0)
        {
            rules.Fail("sites", Messages.NeedsSite);
        }

        if (Model is not null && scenario.Models.All(model => model.Id != Model))
        {
            rules.Fail(
                "model",
                Messages.UnknownModel.With(
                    Model.Excerpt(),
                    string.Join(", ", scenario.Models.Select(model => model.Id))
                )
            );
        }

        if (Kind == StudyKind.Deadline && !(DeadlineMinutes is > 0 and <= Limits.Minutes))
        {
            rules.Fail("deadline", Messages.StudyNeedsDeadline);
        }

        bool IsFleet(int[] counts) =>
            counts.Length == scenario.Models.Count
            && counts.All(count => count is >= 0 and <= Limits.Drones)
            && counts.Sum() is > 0 and <= Limits.Drones;
        if (Fleets is not null && !(FleetCounts is { Length: > 0 and <= MostSteps } fleets && fleets.All(IsFleet)))
        {
            rules.Fail("fleets", Messages.StudyBadFleets.With(scenario.Models.Count));
        }

        if (HasRange)
        {
            all.CheckRange(scenario, rules);
        }

        return faults;
    }

    private void CheckRange(Scenario scenario, RecordRules rules)
    {
        var (least, most, whole) = Kind switch
        {
            StudyKind.Speed => (-500, 500, false),
            StudyKind.Endurance => (1, 100_000, false),
            StudyKind.Growth => (scenario.Sites.Count, Limits.Sites, true),
            _ => (1, Limits.Drones, true),
        };
        rules.Between("from", From!.Value, least, most);
        rules.Between("to", To!.Value, least, most);
        rules.Positive("step", Step!.Value, 100_000);
        if (whole)
        {
            rules.Whole("from", From.Value);
            rules.Whole("step", Step.Value);
        }

        if (From > To)
        {
            rules.Fail("to", Messages.StudyEmptyRange.With(From, To));
        }
        else if (Step > 0 && (To - From) / Step > MostSteps)
        {
            rules.Fail("step", Messages.StudyTooManySteps.With(MostSteps));
        }
    }
}
