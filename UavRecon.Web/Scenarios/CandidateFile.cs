using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;

namespace UavRecon.Web.Scenarios;

/// <summary>A user's list of places where a launch point could be set up.</summary>
internal static class CandidateFile
{
    /// <summary>In the scenario's coordinates.</summary>
    /// <exception cref="BadInputException">The file cannot be read, or the scenario has no place on Earth.</exception>
    public static CandidateList Read(byte[] content, Scenario scenario, Datum? datum)
    {
        var placing = new Placing(scenario);
        if (!placing.IsOnEarth)
        {
            throw new BadInputException(Text.CandidatesNeedOrigin);
        }

        var imported = Importer.Open(content).Read(new ImportOptions { Kind = ImportKind.Centers, Datum = datum });
        var centers = imported.Records.OfType<CommandCenter>();
        return new CandidateList(
            [.. centers.Select(center => center with { Position = placing.FromLonLat(center.Position) })],
            [.. imported.Notes.Select(note => note.ToString())],
            AsksDatum: imported.Questions.Contains(ImportQuestion.Datum)
        );
    }
}

/// <param name="Notes">What was skipped or assumed in reading.</param>
/// <param name="AsksDatum">Whether the places may lie in China, whose maps shift them.</param>
internal sealed record CandidateList(IReadOnlyList<CommandCenter> Centers, IReadOnlyList<string> Notes, bool AsksDatum);
