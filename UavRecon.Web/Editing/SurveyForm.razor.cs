using Microsoft.AspNetCore.Components;
using MudBlazor;
using UavRecon.Engine.Surveys;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Editing;

/// <summary>One survey: its name and priority, its spacing, and what that asks for.</summary>
public partial class SurveyForm
{
    // Many cameras take no picture sooner than this after the last.
    private const double UsualShutterSeconds = 2;

    private const double KmhPerMps = 3.6;

    [Parameter, EditorRequired]
    public Survey Survey { get; set; } = default!;

    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter, EditorRequired]
    public FleetCameras Cameras { get; set; } = default!;

    /// <summary>Null while it is being worked out.</summary>
    [Parameter]
    public SurveyPreview? Preview { get; set; }

    /// <summary>Read-only without one.</summary>
    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    [Parameter, EditorRequired]
    public Action<string?> OnSelect { get; set; } = default!;

    private static Column<Survey>[] NamingColumns => [Columns.Name<Survey>(), SurveyColumns.Priority()];

    private static (string, Overlap)[] Presets => [(Text.PresetSearch, Overlap.Search), (Text.PresetMap, Overlap.Map)];

    private string Heading => $"{Text.Survey} {Survey.Id}";

    private string NarrowestPicture
    {
        get
        {
            var (width, length) = Cameras.Narrowest;
            if (Cameras.Drone is not { } drone)
            {
                return Text.PictureWithoutFleet.With(Cameras.HeightMetres, width, length);
            }

            var sentence = Text.NarrowestPicture.With(drone.Label, Cameras.HeightMetres, width, length);
            return Cameras.IsLoweredByTerrain ? $"{sentence} {Text.LoweredByTerrain}" : sentence;
        }
    }

    private string Assumptions
    {
        get
        {
            var always = $"{Text.SurveyMinutesMean} {Text.PixelsAssumed.With(Footprint.AssumedPixels)}";
            return Cameras.AssumesFov ? $"{always} {SurveyWords.AssumedFov}" : always;
        }
    }

    private string? ShutterWarning
    {
        get
        {
            var fastestKmh = Scenario.Drones.Max(drone => (double?)Scenario.ModelOf(drone).SpeedKmh);
            var seconds = Survey.MetresBetweenPictures / (fastestKmh / KmhPerMps);
            return seconds < UsualShutterSeconds
                ? Text.ShutterTooQuick.With(Math.Floor(10 * seconds.Value) / 10)
                : null;
        }
    }

    /// <summary>From the quickest model to the slowest.</summary>
    internal static string MinutesOf(SurveyPreview preview) =>
        preview is { LeastMinutes: { } least, MostMinutes: { } most }
            ? Text.AboutMinutes.With(Span(Math.Ceiling(least), Math.Ceiling(most)))
            : "–";

    private static string Span(double least, double most) =>
        least == most ? least.Invariant() : $"{least.Invariant()}–{most.Invariant()}";

    private (string Label, string Value)[] FiguresOf(SurveyPreview preview)
    {
        var finest = Math.Round(Cameras.Narrowest.CentimetresPerPixel, 1);
        var coarsest = Math.Round(Cameras.Widest.CentimetresPerPixel, 1);
        return
        [
            (Text.SurveySize, GroundSize.Of(Survey, preview.Size).Words),
            (Text.SurveyToFly, SurveyWords.Extent(Survey, preview.Lanes.Count, preview.Km)),
            (Text.SurveyMinutes, MinutesOf(preview)),
            (Text.SurveyPictures, preview.Pictures.Invariant("N0")),
            (Text.GroundResolution, $"{Span(finest, coarsest)} cm"),
        ];
    }

    private string? AtZones(SurveyPreview preview) =>
        preview.AtZones.Count == 0
            ? null
            : Text.UncoveredGroup.With(Text.UncoveredAtZone, GroundSize.Of(Survey, preview.SizeAtZones).Words);

    private bool Has(Overlap overlap) => Cameras.Space(Survey, overlap) == Survey;

    private Variant LookOf(Overlap overlap) => Has(overlap) ? Variant.Filled : Variant.Outlined;

    private async Task SpaceAsync(Overlap overlap)
    {
        var survey = Survey;
        await Editor!.TryApplyAsync(scenario =>
            scenario.Change(survey, present => new FleetCameras(scenario).Space(present, overlap))
        );
    }

    private Task SaveAsync(Column<Survey> column, string typed)
    {
        var survey = Survey;
        return Editor!.ApplyAsync(scenario => scenario.Change(survey, present => column.Write(present, typed)));
    }
}
