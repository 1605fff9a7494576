using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>What stops an export, what its pilots must know, and which pilot each of those concerns.</summary>
internal sealed class ExportNotes
{
    private readonly List<string> refusals = [];
    private readonly List<string> warnings = [];

    // Null for a note that concerns everyone.
    private readonly Dictionary<string, Drone?> droneByNote = [];

    public IReadOnlyList<string> Refusals => refusals;

    public IReadOnlyList<string> Warnings => warnings;

    public double? PlanAgainAtKmh { get; set; }

    public void Refuse(string note, Drone? about = null)
    {
        refusals.Add(note);
        Address(note, about);
    }

    public void Warn(string note, Drone? about = null)
    {
        warnings.Add(note);
        Address(note, about);
    }

    public List<string> For(Drone drone) => [.. refusals.Concat(warnings).Where(note => Concerns(note, drone))];

    private bool Concerns(string note, Drone drone) => droneByNote[note] is null || droneByNote[note] == drone;

    /// <summary>Two drones of one name can give the same words, which then go to everyone.</summary>
    private void Address(string note, Drone? about)
    {
        var isRepeated = droneByNote.ContainsKey(note);
        droneByNote[note] = isRepeated ? null : about;
    }
}
