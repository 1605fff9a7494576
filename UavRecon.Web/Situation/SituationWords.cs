using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

/// <summary>The sentences that the page and the files share.</summary>
internal static class SituationWords
{
    /// <summary>What is worst comes first.</summary>
    public static readonly SiteState[] Unconfirmed = [SiteState.Open, SiteState.Due, SiteState.Planned];

    public static readonly SiteState[] States = [SiteState.Confirmed, .. Unconfirmed];

    public static string Title(SituationReport report) => $"{Text.Situation}: {report.Name} · {report.Moment}";

    public static string Heading(SiteState state) => Display.NameOf(state, "Heading");

    public static string PeopleFound(SituationReport report) =>
        report.State.PeopleFound() is { } count
            ? Text.SituationPeopleFound.With(count, report.PlacesWithPeopleFound)
            : Text.SituationNoCount;

    public static string SurveysConfirmed(SituationReport report) =>
        Text.SituationSurveysConfirmed.With(
            report.Surveys.Count(status => status.State == SiteState.Confirmed),
            report.Surveys.Count
        );

    /// <summary>What would make a reader take the findings for more complete than they are.</summary>
    public static IEnumerable<string> Cautions(SituationReport report)
    {
        // The summary's "in no plan" counts only sites.
        var openSurveys = report.Surveys.Count(status => status.State == SiteState.Open);
        if (openSurveys > 0)
        {
            yield return Text.SituationSurveysOpen.With(openSurveys);
        }

        if (report.Album.Queue.Count > 0)
        {
            yield return Text.SituationUnreviewed.With(report.Album.Queue.Count);
        }

        if (report.Album.Unplaced.Count > 0)
        {
            yield return Text.SituationUnplaced.With(report.Album.Unplaced.Count);
        }

        if (new Placing(report.State.Scenario).IsApproximate)
        {
            yield return Text.SituationApproximate;
        }
    }

    /// <summary>Whether it has been seen, and on whose word.</summary>
    public static string Status(Subject subject, SituationReport report) =>
        subject.State switch
        {
            _ when subject.IsSurvey => Text.SituationSpot,
            SiteState.Confirmed => Text.SituationConfirmedAt.With(When(subject.ConfirmedMinute, report)),
            SiteState.Due => Text.SituationDueAt.With(When(subject.ExpectedMinute, report), subject.Drone?.Label),
            SiteState.Planned => Text.SituationPlannedAt.With(
                When(subject.ExpectedMinute, report),
                subject.Drone?.Label
            ),
            SiteState.Open => Heading(SiteState.Open),
            _ => subject.StateWords,
        };

    /// <summary>Latitude first, as it is read out and typed into a phone.</summary>
    public static string Where(Subject subject, Placing placing)
    {
        if (subject.Position is not { } position)
        {
            return Text.SituationNoPosition;
        }

        var lonLat = placing.ToLonLat(position);
        var place = placing.IsOnEarth
            ? "{0:0.00000}, {1:0.00000}".With(lonLat.Y, lonLat.X)
            : "x {0:0.###}, y {1:0.###} km".With(position.X, position.Y);
        return subject.IsSurvey ? Text.SituationAbout.With(place) : place;
    }

    /// <summary>A part is never rounded to 0% or 100%, so that those mean what they say.</summary>
    public static int Percent(SurveyStatus status, SiteState state)
    {
        var percent = Math.Round(100 * status.ShareThatIs(state), digits: 6);
        return percent is 0 or 100 ? (int)percent : Math.Clamp((int)Math.Round(percent), 1, 99);
    }

    public static string Share(SurveyStatus status, SiteState state) => Display.Percent(Percent(status, state));

    public static string LogEntry(MissionLine line) =>
        line.WithdrawnBy is null ? line.Words : $"[{Text.WithdrawnBy.With(line.WithdrawnBy)}] {line.Words}";

    private static string When(double? minute, SituationReport report)
    {
        var clock = Display.Clock(minute ?? 0);
        return report.TimeAt(minute) is { } time ? "{0} ({1:HH:mm} UTC)".With(clock, time) : clock;
    }
}
