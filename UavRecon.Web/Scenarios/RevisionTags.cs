using Microsoft.Net.Http.Headers;

namespace UavRecon.Web.Scenarios;

/// <summary>A scenario's revision number as an HTTP entity tag.</summary>
internal static class RevisionTags
{
    public static EntityTagHeaderValue Of(int revision) => new($"\"{revision.Invariant()}\"");

    /// <summary>A proxy that compresses marks the tag as weak. It still names one revision, so it counts.</summary>
    /// <exception cref="RefusedException">If-Match names no tag of the present revision.</exception>
    public static void RequireMatch(string ifMatch, int presentRevision)
    {
        if (!EntityTagHeaderValue.TryParseStrictList([ifMatch], out var tags))
        {
            throw new BadInputException([new Fault("", HeaderNames.IfMatch, Text.IfMatchNotUnderstood)]);
        }

        var present = Of(presentRevision);
        if (!tags.Any(tag => tag.Tag == present.Tag || tag.Equals(EntityTagHeaderValue.Any)))
        {
            throw new RefusedException(Refusal.Outdated, Text.RevisionMovedOn.With(presentRevision));
        }
    }
}
