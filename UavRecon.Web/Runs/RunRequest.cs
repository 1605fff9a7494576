using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Runs;

/// <summary>What a user may ask of a run, from the page, the API or the terminal. All of it is optional.</summary>
public sealed record RunRequest(double? Seconds = null, long? Seed = null, string? Algorithm = null)
{
    /// <summary>The algorithms' names, in the order of their enum.</summary>
    public static IReadOnlyList<string> Algorithms { get; } =
    [.. Enum.GetNames<Algorithm>().Select(name => name.ToLowerInvariant())];

    public long? Iterations { get; init; }

    /// <summary>The id of a stored plan to go on from.</summary>
    public string? StartFrom { get; init; }

    /// <summary>For its, ts, ga and sa.</summary>
    public PaperParameters? Paper { get; init; }

    internal static string DefaultAlgorithm => Algorithms[0];

    internal static RunRequest FromStore(string json) => JsonSerializer.Deserialize<RunRequest>(json)!;

    /// <summary>An empty body asks for the defaults. A misspelt field is refused, as in the files.</summary>
    internal static RunRequest Parse(byte[] body)
    {
        var asked = SolveRequest.Parse(body);
        return new RunRequest(asked.Seconds, asked.Seed, asked.Algorithm)
        {
            Iterations = asked.Iterations,
            StartFrom = asked.StartFrom,
            Paper = asked.Paper,
        };
    }

    /// <exception cref="BadInputException">The algorithm is unknown, or a value is out of range.</exception>
    internal SolveOptions ToOptions()
    {
        var faults = new List<Fault>();
        var algorithmIndex = Algorithms.ToList().IndexOf(Algorithm?.ToLowerInvariant() ?? DefaultAlgorithm);
        if (algorithmIndex < 0)
        {
            var message = Text.MustBeOneOf.With(string.Join(", ", Algorithms), Algorithm!.Excerpt());
            faults.Add(new Fault("", "algorithm", message));

            // The other values are still checked, as for the default.
            algorithmIndex = 0;
        }

        var options = new SolveOptions
        {
            Seconds = Seconds,
            Iterations = Iterations,
            Seed = Seed ?? 1,
            Algorithm = (Algorithm)algorithmIndex,
            Paper = Paper ?? new(),
        };
        faults.AddRange(options.Validate());
        BadInputException.ThrowIfAny(faults);
        return options;
    }
}
