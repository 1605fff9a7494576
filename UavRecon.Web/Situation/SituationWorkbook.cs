using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

/// <summary>The report as XLSX. What was reported and what the clock assumes never share a column.</summary>
internal sealed class SituationWorkbook(SituationReport report)
{
    private const int DegreeDecimals = 6;
    private const int MinuteDecimals = 2;

    private readonly Placing placing = new(report.State.Scenario);

    public byte[] Write() => Workbook.Write(Summary(), Findings(), Sites(), Surveys(), Drones(), Pictures(), Log());

    private static WorkbookSheet Sheet<T>(string name, IEnumerable<T> items, params Column<T>[] columns)
    {
        object?[] header = [.. columns.Select(column => column.Title)];
        var rows = items.Select(item => columns.Select(column => column.Cell(item)).ToArray());
        return new WorkbookSheet(name, [header, .. rows]) { FitsText = true };
    }

    private static string? NameOf<T>(T? value)
        where T : struct, Enum => value is { } known ? Display.NameOf(known) : null;

    private static double? Rounded(double? minute) => minute is { } value ? Math.Round(value, MinuteDecimals) : null;

    private static Column<SurveyStatus> ShareColumn(SiteState state) =>
        new($"{Display.NameOf(state, "Short")}, %", status => SituationWords.Percent(status, state));

    private WorkbookSheet Summary()
    {
        List<object?[]> rows =
        [
            [SituationWords.Title(report), Text.SituationSites, Text.SituationPeopleListed],
            .. SituationWords.States.Select(StateRow),
            [],
            [SituationWords.PeopleFound(report)],
            [report.Surveys.Count > 0 ? SituationWords.SurveysConfirmed(report) : null],
            .. SituationWords.Cautions(report).Select(caution => new object?[] { caution }),
        ];
        return new WorkbookSheet(Text.SituationSummary, rows) { FitsText = true };

        object?[] StateRow(SiteState state) =>
            [SituationWords.Heading(state), report.SitesThatAre(state), report.PeopleListedAt(state)];
    }

    private WorkbookSheet Findings() =>
        Sheet(
            Text.SituationFindings,
            report.Findings,
            [
                .. SubjectColumns(),
                new(Text.PeopleFound, subject => subject.Found.PeopleFound),
                new(Text.Damage, subject => NameOf(subject.Found.Damage)),
                new(Text.Access, subject => NameOf(subject.Found.Access)),
                new(Text.FindingAskLookAgain, subject => subject.Found.NeedsAnotherLook ? "✓" : null),
                new(Text.FindingNote, subject => string.Join(" · ", subject.Found.Notes)),
                new(Text.Photos, subject => string.Join(", ", report.PhotosOf(subject).Select(photo => photo.Name))),
            ]
        );

    private WorkbookSheet Sites() =>
        Sheet(
            Text.SituationSites,
            report.Sites,
            [
                .. SubjectColumns(),
                new(Text.SituationPeopleListed, subject => subject.PeopleListed),
                .. TimeColumns<Subject>(Text.SiteStateConfirmed, subject => subject.ConfirmedMinute),
                new(Text.SituationTrack, subject => subject.ConfirmedBy),
                .. TimeColumns<Subject>(Text.SituationByPlan, subject => subject.ExpectedMinute),
                new($"{Text.SituationByPlan}: {Text.Drone}", subject => subject.Drone?.Label),
                new(Text.Photos, subject => report.Album.Of(subject.Id).Count),
            ]
        );

    private WorkbookSheet Surveys() =>
        Sheet(
            Text.SituationSurveys,
            report.Surveys,
            [
                new(Text.SituationSurvey, status => status.Survey.Id),
                new(Text.Name, status => status.Survey.Name),
                new(Text.Priority, status => status.Survey.Priority),
                .. SituationWords.States.Select(ShareColumn),
                .. TimeColumns<SurveyStatus>(Text.SituationLastStretch, status => status.ExpectedMinute),
            ]
        );

    private WorkbookSheet Drones() =>
        Sheet(
            Text.Drones,
            report.State.Drones,
            [
                new(Text.Drone, status => status.Drone.Label),
                new(Text.SituationReported, DroneWords.Reported),
                .. TimeColumns<DroneStatus>(Text.SituationLastWord, status => status.LastReportMinute),
                new(Text.SituationByPlan, DroneWords.Assumed),
                .. TimeColumns<DroneStatus>(Text.SituationNextMove, MissionBoard.NextMinute),
            ]
        );

    private WorkbookSheet Pictures() =>
        Sheet(
            Text.Photos,
            report.Album.Photos,
            [
                new(Text.Name, photo => photo.Name),
                new(Text.Site, photo => photo.Row.Site),
                new(Text.SituationPlacedBy, photo => photo.Row.PlacedBy),
                new(Text.SituationReviewed, photo => photo.IsReviewed ? "✓" : null),
                new(Text.SituationCameraClock, photo => photo.Row.TakenAt),
                new(Text.Latitude, photo => photo.Row.Lat),
                new(Text.Longitude, photo => photo.Row.Lon),
                new("SHA-256", photo => photo.Row.Hash),
            ]
        );

    private WorkbookSheet Log() =>
        Sheet(
            Text.SituationLog,
            report.Log,
            [
                .. TimeColumns<MissionLine>(Text.SituationWhen, line => line.Minute),
                new(Text.SituationWho, line => line.Who),
                new(Text.WhatHappened, SituationWords.LogEntry),
            ]
        );

    private Column<Subject>[] SubjectColumns() =>
        [
            new(Text.Site, subject => subject.Id),
            new(Text.Name, subject => subject.Name),
            new(Text.Priority, subject => subject.Priority),
            new(Text.SituationState, subject => subject.StateWords),
            new(placing.IsOnEarth ? Text.Latitude : Text.NorthKm, subject => Placed(subject)?.Y),
            new(placing.IsOnEarth ? Text.Longitude : Text.EastKm, subject => Placed(subject)?.X),
        ];

    private Column<T>[] TimeColumns<T>(string title, Func<T, double?> minuteOf) =>
        [
            new(Text.SituationMinuteOf.With(title), item => Rounded(minuteOf(item))),
            new($"{title}, UTC", item => report.TimeAt(minuteOf(item))),
        ];

    private Position? Placed(Subject subject)
    {
        if (subject.Position is not { } position)
        {
            return null;
        }

        var placed = placing.IsOnEarth ? placing.ToLonLat(position) : position;
        return new Position(Math.Round(placed.X, DegreeDecimals), Math.Round(placed.Y, DegreeDecimals));
    }

    private sealed record Column<T>(string Title, Func<T, object?> Cell);
}
