using UavRecon.Engine.Surveys;

namespace UavRecon.Web.Plans;

/// <summary>Surveys in words, for screens and the command.</summary>
internal static class SurveyWords
{
    private const int MostNamed = 3;

    public static string NameOf(Survey survey) =>
        survey.Label == survey.Id ? $"{Text.Survey} {survey.Id}" : survey.Label;

    public static string Extent(Survey survey, int stretches, double km)
    {
        var length = GroundSize.LengthWords(km);
        return survey.IsLine || stretches == 1 ? length : Text.LanesAndLength.With(stretches, length);
    }

    public static string Some(IReadOnlyList<Survey> surveys) =>
        string.Join(", ", surveys.Take(MostNamed).Select(survey => survey.Label))
        + (surveys.Count > MostNamed ? ", …" : "");

    /// <summary>The checker goes by the spacing, so only this tells of ground in no picture. Null if none.</summary>
    public static string? GapWarning(Scenario scenario)
    {
        if (scenario.Surveys.Count == 0)
        {
            return null;
        }

        var cameras = new FleetCameras(scenario);
        var gappy = scenario.Surveys.Where(cameras.LeavesGaps).ToList();
        if (gappy.Count == 0)
        {
            return null;
        }

        var (width, length) = cameras.Narrowest;
        var warning = Text.PicturesLeaveGaps.With(
            Some(gappy),
            cameras.Drone!.Label,
            width,
            length,
            cameras.HeightMetres
        );
        return scenario.ModelOf(cameras.Drone).CameraFovDegrees is null ? $"{warning} {AssumedFov}" : warning;
    }

    public static string AssumedFov => Text.FovAssumed.With(FleetCameras.AssumedFovDegrees);
}
