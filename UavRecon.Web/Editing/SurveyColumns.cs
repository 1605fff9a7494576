using UavRecon.Engine.Surveys;

namespace UavRecon.Web.Editing;

/// <summary>A survey's fields. Only its spacings are stored: an overlap is another way to read and set them.</summary>
internal static class SurveyColumns
{
    private const double MostOverlapPercent = 95;

    public static Column<Survey> Priority() =>
        Column.Whole<Survey>(
            Text.Priority,
            survey => survey.Priority,
            (survey, value) => survey with { Priority = value }
        );

    public static Column<Survey>[] Spacing(Survey shown, Footprint picture)
    {
        var front = Column.Number<Survey>(
            Text.FrontOverlap,
            survey => Math.Round(picture.FrontPercent(survey.MetresBetweenPictures)),
            (survey, percent) => survey with { PhotoMetres = picture.PhotoMetres(AsOverlap(percent)) }
        );

        var photos = Column.OptionalNumber<Survey>(
            Text.PhotoMetres,
            survey => survey.PhotoMetres,
            (survey, metres) => survey with { PhotoMetres = metres }
        ) with
        {
            Default = survey => Display.Number(survey.MetresBetweenPictures),
        };

        if (shown.IsLine)
        {
            return [front, photos];
        }

        var side = Column.Number<Survey>(
            Text.SideOverlap,
            survey => Math.Round(picture.SidePercent(survey.LaneMetres!.Value)),
            (survey, percent) => survey with { LaneMetres = picture.LaneMetres(AsOverlap(percent)) }
        );

        var lanes = Column.OptionalNumber<Survey>(
            Text.LaneMetres,
            survey => survey.LaneMetres,
            (survey, metres) => survey with { LaneMetres = metres }
        );

        var bearing = Column.OptionalNumber<Survey>(
            Text.LaneDegrees,
            survey => survey.LaneDegrees,
            (survey, degrees) => survey with { LaneDegrees = degrees }
        ) with
        {
            Default = _ => Text.QuickestBearing,
        };

        return [side, lanes, front, photos, bearing];
    }

    private static double AsOverlap(double percent) =>
        percent is >= 0 and <= MostOverlapPercent
            ? percent
            : throw new BadInputException(Text.OverlapRange.With(MostOverlapPercent));
}
