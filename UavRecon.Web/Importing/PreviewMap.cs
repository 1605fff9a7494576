using UavRecon.Engine.Formats.Import;

namespace UavRecon.Web.Importing;

/// <summary>What the preview's map shows. It keeps its last answer, since a new scenario is drawn anew.</summary>
internal sealed class PreviewMap
{
    private const int MostPlaces = 4_000;

    private (ImportResult? List, Scenario Sample) last = (null, new Scenario());
    private (Scenario? Whole, Scenario WithoutSites) lastMerged = (null, new Scenario());

    /// <summary>The map has one of so many places of a list that is too long.</summary>
    public static int StepFor(ImportResult list) => (int)Math.Ceiling((double)list.Records.Count / MostPlaces);

    /// <summary>A list that cannot be merged is shown alone, so that a part of it can be picked on the map.</summary>
    public Scenario Of(ImportDraft draft)
    {
        if (draft.Import is { } import)
        {
            return draft.Options.Kind == ImportKind.Surveys ? WithoutSites(import.After) : import.After;
        }

        if (!draft.CanBeCut || draft.Reading is not { } list)
        {
            return draft.Before;
        }

        if (last.List != list)
        {
            last = (list, SampleOf(list));
        }

        return last.Sample;
    }

    /// <summary>The sites of a whole region would hide a district.</summary>
    private Scenario WithoutSites(Scenario merged)
    {
        if (!ReferenceEquals(lastMerged.Whole, merged))
        {
            lastMerged = (merged, merged with { Sites = [] });
        }

        return lastMerged.WithoutSites;
    }

    private static Scenario SampleOf(ImportResult list)
    {
        var step = StepFor(list);
        var shown = list.Records.Where((_, index) => index % step == 0).ToList();
        return new Scenario
        {
            Coordinates = Coordinates.Wgs84,
            Sites = [.. shown.OfType<Site>()],
            Surveys = [.. shown.OfType<Survey>()],
            CommandCenters = [.. shown.OfType<CommandCenter>()],
        };
    }
}
