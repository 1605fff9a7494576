using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Importing;

/// <summary>What an update does to one site or center, in words. The most urgent sites come first.</summary>
public sealed record UpdateLine(Place Place, string Words, string? Warning = null)
{
    internal static IEnumerable<UpdateLine> OfChanged(MergeResult merged, MissionState? mission)
    {
        var done = (mission?.Sites ?? []).Where(site => site.State is SiteState.Confirmed or SiteState.Due);
        var doneIds = done.Select(site => site.Site.Id).ToHashSet();
        foreach (var change in merged.Changed.OrderByDescending(change => Urgency(change.After)))
        {
            var fields = change.Fields.Select(field => Describe(field, change, merged.Scenario.Coordinates));
            var warning = doneIds.Contains(change.After.Id) ? Text.NotFlownAgain : null;
            yield return new UpdateLine(change.After, string.Join(" · ", fields), warning);
        }
    }

    internal static IEnumerable<UpdateLine> OfNew(MergeResult merged) =>
        merged.Added.OrderByDescending(Urgency).Select(place => new UpdateLine(place, Figures(place)));

    internal static IEnumerable<UpdateLine> OfGone(MergeResult merged, bool isRemoved)
    {
        var unread = merged.Unread.Select(place => new UpdateLine(place, Figures(place), Text.KeptAsUnread));
        var fate = isRemoved ? Text.WillBeRemoved : Text.WillBeKept;
        var gone = merged.Gone.OrderByDescending(Urgency).Select(place => new UpdateLine(place, Figures(place), fate));
        return unread.Concat(gone);
    }

    private static int Urgency(Place place) => (place as Site)?.Priority ?? 0;

    private static string Figures(Place place) =>
        place is Site site ? Text.PriorityAndPeople.With(site.Priority, site.TrappedPeople) : "";

    private static string Describe(ColumnMeaning field, PlaceChange change, Coordinates coordinates)
    {
        if (field == ColumnMeaning.Position)
        {
            var (from, to) = (Typed(change.Before.Position, coordinates), Typed(change.After.Position, coordinates));
            return Text.MovedMetres.With(change.MovedMetres, from, to);
        }

        var changed = ChangedField.Of(field, change, coordinates);
        return "{0}: {1} → {2}".With(Importer.LabelOf(field), changed.From ?? "–", changed.To);
    }

    /// <summary>Latitude first, or on a km grid x first.</summary>
    private static string Typed(Position position, Coordinates coordinates)
    {
        var template = coordinates == Coordinates.Wgs84 ? "{1:0.#####}, {0:0.#####}" : "{0:0.###}, {1:0.###}";
        return template.With(position.X, position.Y);
    }
}
