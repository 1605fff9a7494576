using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>What a pilot must know of the pictures along a sortie's stretches, in the reader's language.</summary>
internal static class SurveyAdvice
{
    // Most cameras take pictures no quicker.
    private const double ShortestIntervalSeconds = 2;

    public static IEnumerable<string> For(SortieMission mission)
    {
        var legs = mission.Sortie.Legs.Where(leg => leg.To is Stretch);
        foreach (var ofSurvey in legs.GroupBy(leg => ((Stretch)leg.To).Survey))
        {
            var survey = ofSurvey.Key;
            var metres = survey.MetresBetweenPictures;
            var pictures = ofSurvey.Sum(leg => survey.PicturesAlong(leg.StretchKm));
            var km = ofSurvey.Sum(leg => leg.StretchKm);
            var fastestMps = ofSurvey.SelectMany(leg => leg.StretchTrack.Skip(1)).Max(point => point.SpeedMps);
            var seconds = metres / fastestMps;
            if (mission.Format.Kind == MissionFileFormat.DjiFly)
            {
                var timer = Math.Max(ShortestIntervalSeconds, Math.Floor(seconds));
                yield return Messages.BriefStretchesByTimer.With(survey.Label, km, metres, timer);
            }
            else
            {
                yield return Messages.BriefStretches.With(survey.Label, km, metres, pictures);
            }

            if (Math.Round(seconds, 2) < ShortestIntervalSeconds)
            {
                var atSlowest = ShortestIntervalSeconds * fastestMps;
                yield return Messages.BriefCameraTooSlow.With(seconds, ShortestIntervalSeconds, atSlowest);
            }
        }
    }
}
