using UavRecon.Engine.Formats;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Runs;

/// <summary>What a user may ask of a run, from the page, the API or the terminal. All of it is optional.</summary>
public sealed record RunRequest(double? Seconds = null, long? Seed = null, string? Algorithm = null)
{
    public static IReadOnlyList<string> Algorithms { get; } =
    [.. Enum.GetNames<Algorithm>().Select(name => name.ToLowerInvariant())];

    public long? Iterations { get; init; }

    /// <summary>The id of a stored plan to go on from.</summary>
    public string? StartFrom { get; init; }

    /// <summary>For its, ts, ga and sa.</summary>
    public PaperParameters? Paper { get; init; }

    /// <summary>An empty body asks for the defaults. A misspelt field is refused, as in the files.</summary>
    internal static RunRequest Parse(byte[] body)
    {
        var text = JsonText.Decode(body);
        using var document = JsonText.Parse(string.IsNullOrWhiteSpace(text) ? "{}" : text);
        var faults = new List<Fault>();
        var request = JsonRecord.Read(document.RootElement, "", faults, fields => new RunRequest(
            fields.Number("seconds", required: false),
            fields.Long("seed"),
            fields.Text("algorithm", required: false)
        )
        {
            Iterations = fields.Long("iterations"),
            Paper = fields.Child("paper", paper =>
                PaperParameters.Settings.Aggregate(new PaperParameters(), (all, setting) =>
                    setting.Write(all, paper.Number(setting.Name, required: false))
                )
            ),
            StartFrom = fields.Text("startFrom", required: false),
        });
        BadInputException.ThrowIfAny(faults);
        return request;
    }

    internal SolveOptions ToOptions()
    {
        var algorithm = Algorithms.ToList().IndexOf(Algorithm?.ToLowerInvariant() ?? Algorithms[0]);
        var options = new SolveOptions
        {
            Seconds = Seconds,
            Iterations = Iterations,
            Seed = Seed ?? 1,
            Algorithm = (Algorithm)Math.Max(0, algorithm),
            Paper = Paper ?? new(),
        };
        BadInputException.ThrowIfAny(
            algorithm < 0
                ?
                [
                    new Fault(
                        "",
                        "algorithm",
                        Messages.MustBeOneOf.With(string.Join(", ", Algorithms), Algorithm!.Excerpt())
                    ),
                    .. options.Validate(),
                ]
                : options.Validate()
        );
        return options;
    }
}
