using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving;

/// <summary>The settings of the paper's four algorithms. One left null takes its published value.</summary>
public sealed record PaperParameters
{
    /// <summary>The iteration limit of the paper's algorithms when a run gives none.</summary>
    public const int PublishedIterations = 500;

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
    public static IReadOnlyList<Setting> Settings { get; } =
    [
        Setting.Whole("candidates", 1, 100_000, p => p.Candidates, (p, value) => p with { Candidates = value }),
        Setting.Whole("tabuLength", 1, 10_000, p => p.TabuLength, (p, value) => p with { TabuLength = value }),
        Setting.Whole("minTabuLength", 1, 10_000, p => p.MinTabuLength, (p, value) => p with { MinTabuLength = value }),
        Setting.Whole("maxTabuLength", 1, 10_000, p => p.MaxTabuLength, (p, value) => p with { MaxTabuLength = value }),
        Setting.Whole("patience", 1, 10_000, p => p.Patience, (p, value) => p with { Patience = value }),
        Setting.Whole("population", 2, 2_000, p => p.Population, (p, value) => p with { Population = value }),
        Setting.Real("temperature", 0, 1e9, p => p.Temperature, (p, value) => p with { Temperature = value }),
        Setting.Real("cooling", 0, 1, p => p.Cooling, (p, value) => p with { Cooling = value }),
    ];

    /// <summary>The published values of the settings that an algorithm has; the others are null.</summary>
    public static PaperParameters Published(Algorithm algorithm) =>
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

    /// <summary>These values, with the algorithm's published ones in place of those left null.</summary>
    public PaperParameters Completed(Algorithm algorithm)
    {
        var completed = Published(algorithm);
        foreach (var setting in Settings)
        {
            if (setting.Read(this) is { } given)
            {
                completed = setting.Write(completed, given);
            }
        }

        return completed;
    }

    internal void Check(Algorithm algorithm, RecordRules rules)
    {
        foreach (var setting in Settings)
        {
            if (setting.Read(this) is { } given)
            {
                setting.Check(given, algorithm, rules);
            }
        }

        if (algorithm == Algorithm.Its)
        {
            var all = Completed(algorithm);
            rules.Between("tabuLength", all.TabuLength!.Value, all.MinTabuLength!.Value, all.MaxTabuLength!.Value);
        }
    }

    /// <summary>One of the parameters, reached by name.</summary>
    public sealed class Setting
    {
        private readonly double least;
        private readonly double most;
        private readonly bool isWhole;
        private readonly Func<PaperParameters, double?> read;
        private readonly Func<PaperParameters, double?, PaperParameters> write;

        private Setting(
            string name,
            double least,
            double most,
            bool isWhole,
            Func<PaperParameters, double?> read,
            Func<PaperParameters, double?, PaperParameters> write
        )
        {
            Name = name;
            this.least = least;
            this.most = most;
            this.isWhole = isWhole;
            this.read = read;
            this.write = write;
        }

        /// <summary>In camel case, as request bodies and faults spell it.</summary>
        public string Name { get; }

        /// <summary>Its value among the parameters; null if it is not given.</summary>
        public double? Read(PaperParameters parameters) => read(parameters);

        /// <summary>A copy of the parameters with this one changed. The value is checked only before a run.</summary>
        public PaperParameters Write(PaperParameters parameters, double? value) => write(parameters, value);

        internal static Setting Whole(
            string name,
            double least,
            double most,
            Func<PaperParameters, double?> read,
            Func<PaperParameters, double?, PaperParameters> write
        ) => new(name, least, most, isWhole: true, read, write);

        internal static Setting Real(
            string name,
            double least,
            double most,
            Func<PaperParameters, double?> read,
            Func<PaperParameters, double?, PaperParameters> write
        ) => new(name, least, most, isWhole: false, read, write);

        internal void Check(double value, Algorithm algorithm, RecordRules rules)
        {
            rules.Between(Name, value, least, most);
            if (Read(Published(algorithm)) is null)
            {
                rules.Fail(Name, Messages.NotForAlgorithm.With(algorithm.ToString().ToLowerInvariant()));
            }
            else if (isWhole)
            {
                rules.Whole(Name, value);
            }
        }
    }
}
