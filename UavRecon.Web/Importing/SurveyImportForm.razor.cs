using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Surveys;

namespace UavRecon.Web.Importing;

/// <summary>Whether a file's areas and lines become one point each or are surveyed, and at what spacing.</summary>
public partial class SurveyImportForm
{
    private static (string, string)[] Presets =>
        [(nameof(Overlap.Search), Text.PresetSearch), (nameof(Overlap.Map), Text.PresetMap)];

    private ImportOptions Options => Draft.Options;

    private bool OffersChoice => Options.Kind is ImportKind.Sites or ImportKind.Surveys && Draft.File!.HoldsShapes;

    private string Preset => Options.Overlap == Overlap.Map ? nameof(Overlap.Map) : nameof(Overlap.Search);

    private void ChoosePreset(string name) =>
        Draft.Choose(Options with { Overlap = name == nameof(Overlap.Map) ? Overlap.Map : Overlap.Search });

    private void SetLaneMetres(string typed) =>
        Draft.Choose(Options with { LaneMetres = UserInput.ParseOptionalNumber(typed) });

    private void SetDefaultPriority(string typed) =>
        Draft.Choose(Options with { DefaultPriority = UserInput.ParseWhole(typed) });
}
