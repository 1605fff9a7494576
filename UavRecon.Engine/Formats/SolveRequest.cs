using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Formats;

/// <summary>
/// What another program asks of a solver, as the JSON that starts a run in docs/commands-and-api.md. Every field is
/// optional, and is given as it was written: <see cref="SolveOptions.Validate"/> says whether the values make sense.
/// </summary>
public sealed class SolveRequest
{
    private SolveRequest(JsonRecord fields)
    {
        Seconds = fields.Number("seconds", required: false);
        Seed = fields.Long("seed");
        Algorithm = fields.Text("algorithm", required: false);
        Iterations = fields.Long("iterations");
        Paper = fields.Child("paper", ReadPaper);
        StartFrom = fields.Text("startFrom", required: false);
    }

    public double? Seconds { get; }

    public long? Seed { get; }

    /// <summary>The name of one of <see cref="Solving.Algorithm"/>.</summary>
    public string? Algorithm { get; }

    public long? Iterations { get; }

    public PaperParameters? Paper { get; }

    /// <summary>The caller's own id for a plan to go on from.</summary>
    public string? StartFrom { get; }

    /// <summary>Blank text asks for the defaults. A misspelt field is refused, as in the files.</summary>
    /// <exception cref="BadInputException">Holds every fault in the text.</exception>
    public static SolveRequest Parse(ReadOnlySpan<byte> bytes)
    {
        var text = JsonText.Decode(bytes);
        var json = string.IsNullOrWhiteSpace(text) ? "{}" : text;
        return JsonRecord.ReadFile(json, fields => new SolveRequest(fields));
    }

    private static PaperParameters ReadPaper(JsonRecord fields)
    {
        var paper = new PaperParameters();
        foreach (var setting in PaperParameters.Settings)
        {
            paper = setting.Write(paper, fields.Number(setting.Name, required: false));
        }

        return paper;
    }
}
