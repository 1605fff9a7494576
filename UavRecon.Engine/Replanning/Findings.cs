namespace UavRecon.Engine.Replanning;

/// <summary>
/// All that has been found at one site. Of each value the latest word stands. Reopening the site forgets nothing, since
/// the people are still there.
/// </summary>
public sealed record Findings
{
    public static Findings None { get; } = new();

    /// <summary>
    /// Each <see cref="Finding"/>, and each <see cref="SiteSeen"/> that tells something; oldest first.
    /// </summary>
    public IReadOnlyList<MissionEvent> Reports { get; private init; } = [];

    public int? PeopleFound => Reports.Select(PeopleIn).LastOrDefault(count => count is not null);

    public Damage? Damage => Recorded.LastOrDefault(finding => finding.Damage is not null)?.Damage;

    public GroundAccess? Access => Recorded.LastOrDefault(finding => finding.Access is not null)?.Access;

    public IEnumerable<string> Notes => Reports.Select(NoteIn).OfType<string>().Where(note => note.Length > 0);

    /// <summary>Whether staff have asked for another look, and no one has seen the site since.</summary>
    public bool NeedsAnotherLook { get; private init; }

    private IEnumerable<Finding> Recorded => Reports.OfType<Finding>();

    internal Findings After(MissionEvent happened) =>
        happened switch
        {
            Finding finding => With(finding) with { NeedsAnotherLook = NeedsAnotherLook || finding.LookAgain },
            Surveyed or SiteSeen { PeopleFound: null, Found: null or "" } => this with { NeedsAnotherLook = false },
            SiteSeen seen => With(seen) with { NeedsAnotherLook = false },
            _ => this,
        };

    private static int? PeopleIn(MissionEvent report) =>
        report is Finding finding ? finding.PeopleFound : ((SiteSeen)report).PeopleFound;

    private static string? NoteIn(MissionEvent report) =>
        report is Finding finding ? finding.Note : ((SiteSeen)report).Found;

    private Findings With(MissionEvent report) => this with { Reports = [.. Reports, report] };
}
