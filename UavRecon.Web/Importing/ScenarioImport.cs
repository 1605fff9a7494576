using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Importing;

/// <summary>What an import would make of a stored scenario, for the preview and the route alike.</summary>
/// <param name="After">The merged scenario, with what the dashboard gives new drones and models.</param>
public sealed record ScenarioImport(ImportMode Mode, MergeResult Merged, Scenario After)
{
    private const double SamePlaceMetres = 100;

    /// <summary>Matched, with nothing to change.</summary>
    public int Unchanged => Merged.Updated - Merged.Changed.Count;

    public static int MostOf(ImportKind kind) =>
        kind switch
        {
            ImportKind.Centers => Limits.Centers,
            ImportKind.Surveys => Limits.Surveys,
            _ => Limits.Sites,
        };

    public static bool HoldsPlaces(ImportKind kind) => kind is ImportKind.Sites or ImportKind.Centers;

    public static bool CanBeCut(ImportKind kind) => HoldsPlaces(kind) || kind == ImportKind.Surveys;

    public static bool IsTooLong(ImportResult imported) =>
        CanBeCut(imported.Kind) && imported.Records.Count > MostOf(imported.Kind);

    /// <summary>
    /// An update if the file has one of the scenario's places where it lies, and else an addition. Ids alone prove
    /// nothing: two lists that have nothing to do with each other may both have a 7.
    /// </summary>
    public static ScenarioImport Likeliest(ImportResult imported, Scenario before, MissionState? mission)
    {
        if (HoldsPlaces(imported.Kind))
        {
            var update = Of(imported, before, new MergeOptions { Mode = ImportMode.Update }, mission);
            var movedAway = update.Merged.Changed.Count(change => change.MovedMetres > SamePlaceMetres);
            if (update.Merged.Updated > movedAway)
            {
                return update;
            }
        }

        return Of(imported, before, new MergeOptions { Mode = ImportMode.Add }, mission);
    }

    /// <param name="mission">Null unless one is under way.</param>
    public static ScenarioImport Of(ImportResult imported, Scenario before, MergeOptions options, MissionState? mission)
    {
        var known = mission?.EverythingKnown ?? new Scenario();
        var merged = imported.MergeInto(
            before,
            options with
            {
                MissionPlaces = [.. known.CommandCenters, .. known.Sites],
            }
        );
        if (imported.Kind != ImportKind.Fleet)
        {
            return new ScenarioImport(options.Mode, merged, merged.Scenario);
        }

        var keptDrones = options.Mode == ImportMode.Replace ? [] : before.Drones;
        return new ScenarioImport(options.Mode, merged, merged.Scenario.WithDefaultsForNew(before, keptDrones));
    }
}
