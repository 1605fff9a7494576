using System.Text.Json;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

/// <summary>The report as marks on a map. Each title says its state, so that nothing rests on colour.</summary>
/// <param name="thumbnailOf">Null for a picture that has none, and for a format that holds no pictures.</param>
internal sealed class SituationMap(SituationReport report, Func<Photo, byte[]?> thumbnailOf)
{
    private const int MostPictures = 3;
    private const string PeopleFoundColor = "#e31a1c";
    private const string SpotColor = "#8c510a";
    private const string ZoneColor = "#d23b3b";
    private const string CenterColor = "#000000";

    private readonly Placing placing = new(report.State.Scenario);

    /// <exception cref="BadInputException">The scenario has no place on Earth.</exception>
    public List<MapMark> Marks()
    {
        if (!placing.IsOnEarth)
        {
            throw new BadInputException(Text.SituationNotOnEarth);
        }

        var scenario = report.State.Scenario;
        var sites = report.Sites.Where(subject => subject.State is not null || HasFindings(subject));
        var spots = report.Findings.Where(subject => subject is { IsSurvey: true, Position: not null });
        return
        [
            .. sites.Concat(spots).OrderByDescending(HasPeople).Select(MarkOf),
            .. report.Surveys.SelectMany(MarksOf),
            .. report.State.Drones.Where(status => status.Position is not null).Select(MarkOf),
            .. scenario.CommandCenters.Select(MarkOf),
            .. scenario.NoFlyZones.Select(MarkOf),
        ];
    }

    private static bool HasFindings(Subject subject) => subject.Found.Reports.Count > 0;

    private static bool HasPeople(Subject subject) => subject.Found.PeopleFound > 0;

    private static string ColorOf(Subject subject) =>
        subject switch
        {
            _ when HasPeople(subject) => PeopleFoundColor,
            { IsSurvey: true } => SpotColor,
            _ => ColorOf(subject.State),
        };

    private static string ColorOf(SiteState? state) =>
        state switch
        {
            SiteState.Confirmed => "#1a9850",
            SiteState.Due => "#ffb000",
            SiteState.Planned => "#2c7bb6",
            SiteState.Open => "#9b30d9",
            _ => "#808080",
        };

    private static string FolderOf(Subject subject) => HasPeople(subject) ? Text.PeopleFound : StateOf(subject);

    private static string StateOf(Subject subject) => subject.IsSurvey ? Text.SituationFindings : subject.StateWords;

    private static string? CodeOf(Enum? value) =>
        value is null ? null : JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static double? Rounded(double? minute) => minute is { } value ? Math.Round(value, 2) : null;

    private MapMark MarkOf(Subject subject)
    {
        var found = subject.Found;
        var people = HasPeople(subject) ? $", {Text.FoundPeople.With(found.PeopleFound)}" : null;
        var title = $"{subject.Title} ({StateOf(subject)}{people})";
        string?[] lines =
        [
            HasFindings(subject) ? FindingWords.Of(found) : null,
            SituationWords.Status(subject, report),
            subject.ConfirmedBy is { } track ? Text.SituationByTrack.With(track) : null,
            subject.FactWords,
        ];
        var photos = HasFindings(subject) ? report.PhotosOf(subject).Take(MostPictures) : [];
        return Point(FolderOf(subject), title, ColorOf(subject), subject.Position!.Value) with
        {
            Description = Describe(lines),
            Pictures = [.. photos.Select(thumbnailOf).OfType<byte[]>()],
            Facts =
            [
                ("kind", subject.IsSurvey ? "spot" : "site"),
                ("id", Survey.IdInStop(subject.Id) ?? subject.Id),
                ("state", subject.IsSurvey ? null : CodeOf(subject.State) ?? "dropped"),
                ("priority", subject.Priority),
                ("trappedPeople", subject.IsSurvey ? null : subject.PeopleListed),
                ("peopleFound", found.PeopleFound),
                ("damage", CodeOf(found.Damage)),
                ("access", CodeOf(found.Access)),
                ("confirmedMinute", Rounded(subject.ConfirmedMinute)),
                ("expectedMinute", Rounded(subject.ExpectedMinute)),
            ],
        };
    }

    /// <summary>
    /// Its shape with its shares, then each stretch and the edge of each open patch in its state's colour.
    /// </summary>
    private IEnumerable<MapMark> MarksOf(SurveyStatus status)
    {
        var survey = status.Survey;
        var shares = SituationWords.States.Select(state =>
            $"{Display.NameOf(state, "Short")}: {SituationWords.Share(status, state)}"
        );
        var unlocated = report.Findings.Where(spot => spot.Id == survey.StopId && spot.Position is null);
        yield return Part("survey", status.State, survey.Corners) with
        {
            Title = $"{report.Album.Find(survey.StopId)!.Title} ({Display.NameOf(status.State, "Survey")})",
            Shape = survey.IsLine ? MarkShape.Line : MarkShape.Area,
            Description = Describe([.. unlocated.Select(spot => FindingWords.Of(spot.Found)), .. shares]),
        };

        foreach (var part in status.Parts)
        {
            yield return Part("stretch", part.State, part.Path);
        }

        foreach (var edge in status.Open.SelectMany(patch => patch.Holes.Prepend(patch.Outline)))
        {
            yield return Part("gap", SiteState.Open, survey.IsLine ? edge : [.. edge, edge[0]]);
        }

        MapMark Part(string kind, SiteState state, IEnumerable<Position> path)
        {
            var title = $"{survey.Label} ({Display.NameOf(state, "Short")})";
            return new(Text.SituationSurveys, title, ColorOf(state), MarkShape.Line, [.. path.Select(placing.ToLonLat)])
            {
                Description = Describe(),
                Facts = [("kind", kind), ("id", survey.Id), ("state", CodeOf(state))],
            };
        }
    }

    /// <summary>A drone in the air has flown on since any report, so its place is always the plan's guess.</summary>
    private MapMark MarkOf(DroneStatus status)
    {
        var isKnown = status.IsReported && status.State == DroneState.Parked;
        var title = isKnown ? status.Drone.Label : Text.SituationDroneGuess.With(status.Drone.Label);
        var color = DroneColor.Of(report.State.Scenario, status.Drone.Id).Fill;
        return Point(Text.Drones, title, color, status.Position!.Value) with
        {
            Description = Describe(DroneWords.Reported(status), DroneWords.Assumed(status)),
            Facts = [("kind", "drone"), ("id", status.Drone.Id), ("state", CodeOf(status.State))],
        };
    }

    private MapMark MarkOf(CommandCenter center) =>
        Point(Text.SituationCenters, center.Label, CenterColor, center.Position) with
        {
            Facts = [("kind", "center"), ("id", center.Id)],
        };

    private MapMark MarkOf(NoFlyZone zone) =>
        new(Text.SituationZones, zone.Label, ZoneColor, MarkShape.Area, [.. zone.Polygon.Select(placing.ToLonLat)])
        {
            Description = [Text.SituationZones],
            Facts = [("kind", "zone"), ("id", zone.Id)],
        };

    private MapMark Point(string folder, string title, string color, Position position) =>
        new(folder, title, color, MarkShape.Point, [placing.ToLonLat(position)]);

    /// <summary>A mark may be copied to another map and read hours later, so each one says when it was true.</summary>
    private List<string> Describe(params string?[] lines)
    {
        string?[] all = [.. lines, report.Moment, placing.IsApproximate ? Text.SituationApproximate : null];
        return [.. all.OfType<string>()];
    }
}
