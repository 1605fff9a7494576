using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>The settings of the paper's four algorithms. One left null takes its published value.</summary>
public sealed record PaperParameters
{
    internal const int PublishedIterations = 500;

    /// <summary>Neighbours tried in each iteration of its, ts and sa.</summary>
    public double? Candidates { get; init; }

    /// <summary>Where its starts, and where ts stays.</summary>
    public double? TabuLength { get; init; }

    public double? MinTabuLength { get; init; }

    public double? MaxTabuLength { get; init; }

    /// <summary>Iterations without a new best after which its lengthens the tabu list.</summary>
    public double? Patience { get; init; }

    public double? Population { get; init; }

    /// <summary>In seconds of makespan.</summary>
    public double? Temperature { get; init; }

    public double? Cooling { get; init; }

    /// <summary>Each setting, for the forms, flags and request bodies that offer them.</summary>
    internal static IReadOnlyList<Setting> Settings { get; } =
    [
        new("candidates", 1, 100_000, true, p => p.Candidates, (p, value) => p with { Candidates = value }),
        new("tabuLength", 1, 10_000, true, p => p.TabuLength, (p, value) => p with { TabuLength = value }),
        new("minTabuLength", 1, 10_000, true, p => p.MinTabuLength, (p, value) => p with { MinTabuLength = value }),
        new("maxTabuLength", 1, 10_000, true, p => p.MaxTabuLength, (p, value) => p with { MaxTabuLength = value }),
        new("patience", 1, 10_000, true, p => p.Patience, (p, value) => p with { Patience = value }),
        new("population", 2, 2_000, true, p => p.Population, (p, value) => p with { Population = value }),
        new("temperature", 0, 1e9, false, p => p.Temperature, (p, value) => p with { Temperature = value }),
        new("cooling", 0, 1, false, p => p.Cooling, (p, value) => p with { Cooling = value }),
    ];

    /// <summary>The published values of the settings that an algorithm has; the others are null.</summary>
    internal static PaperParameters Published(Algorithm algorithm) =>
        algorithm switch
        {
            Algorithm.Its => new()
            {
                Candidates = 200,
                TabuLength = 20,
                MinTabuLength = 1,
                MaxTabuLength = 40,
                Patience = 2,
            },
            Algorithm.Ts => new() { Candidates = 200, TabuLength = 10 },
            Algorithm.Ga => new() { Population = 100 },
            Algorithm.Sa => new()
            {
                Candidates = 200,
                Temperature = 100,
                Cooling = 0.997,
            },
            _ => new(),
        };

    internal PaperParameters Completed(Algorithm algorithm) =>
        Settings.Aggregate(Published(algorithm), (all, setting) =>
            setting.Read(this) is { } given ? setting.Write(all, given) : all
        );

    internal void Check(Algorithm algorithm, RecordRules rules)
    {
        foreach (var setting in Settings.Where(setting => setting.Read(this) is not null))
        {
            var value = setting.Read(this)!.Value;
            rules.Between(setting.Name, value, setting.Least, setting.Most);
            if (setting.Read(Published(algorithm)) is null)
            {
                rules.Fail(setting.Name, Messages.NotForAlgorithm.With(algorithm.ToString().ToLowerInvariant()));
            }
            else if (setting.Whole)
            {
                rules.Whole(setting.Name, value);
            }
        }

        if (algorithm == Algorithm.Its && Completed(algorithm) is var all)
        {
            rules.Between("tabuLength", all.TabuLength!.Value, all.MinTabuLength!.Value, all.MaxTabuLength!.Value);
        }
    }

    internal sealed record Setting(
        string Name,
        double Least,
        double Most,
        bool Whole,
        Func<PaperParameters, double?> Read,
        Func<PaperParameters, double?, PaperParameters> Write
    );
}
