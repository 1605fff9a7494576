using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>What has been found, in short sentences.</summary>
internal static class FindingWords
{
    public static string Of(Finding finding) =>
        Join(finding.PeopleFound, finding.Damage, finding.Access, finding.LookAgain, finding.Note);

    public static string Of(Findings found) =>
        Join(found.PeopleFound, found.Damage, found.Access, found.NeedsAnotherLook, string.Join(" · ", found.Notes));

    private static string Join(int? people, Damage? damage, GroundAccess? access, bool looksAgain, string? note)
    {
        string?[] parts =
        [
            people is null ? null : Text.ReportPeopleFound.With(people),
            damage is null ? null : Text.FindingDamage.With(Display.NameOf(damage.Value)),
            access is null ? null : Text.FindingAccess.With(Display.NameOf(access.Value)),
            looksAgain ? Text.FindingLookAgain : null,
            note,
        ];
        var words = string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));
        return words.Length == 0 ? Text.FindingNothing : words;
    }
}
