using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>
/// The plan file of docs/formats.md. Only stops, shares and stretches are read: every figure is worked out anew by the
/// checker.
/// </summary>
public static class PlanFile
{
    private const string Format = "uavrecon.plan/1";
    private const int MinuteDecimals = 6;

    /// <inheritdoc cref="Parse(string)"/>
    public static Plan Parse(ReadOnlySpan<byte> bytes) => Parse(Decode(bytes));

    /// <exception cref="BadInputException">Holds every fault in the file.</exception>
    public static Plan Parse(string json) => JsonRecord.ReadFile(json, ReadPlan);

    /// <summary>The minute from which a re-plan runs; null for a first plan.</summary>
    /// <inheritdoc cref="Parse(string)" path="/exception"/>
    public static double? ParseFromMinute(ReadOnlySpan<byte> bytes) => JsonRecord.ReadFile(Decode(bytes), file =>
        {
            ReadPlan(file);
            return file.Number("fromMinute", required: false);
        });

    /// <summary>
    /// The <see cref="TerrainUse.Fingerprint"/> of what the plan was made over; null if that was flat ground.
    /// </summary>
    /// <inheritdoc cref="Parse(string)" path="/exception"/>
    public static string? ParseTerrainFingerprint(ReadOnlySpan<byte> bytes)
    {
        using var document = JsonText.Parse(Decode(bytes));
        var file = document.RootElement;
        var terrain = Member(file, "terrain");
        var fingerprint = Member(terrain, "fingerprint");
        return fingerprint.ValueKind == JsonValueKind.String ? fingerprint.GetString() : null;

        static JsonElement Member(JsonElement parent, string name) =>
            parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;
    }

    public static string Write(CheckedPlan plan) => JsonText.Write(ToJson(plan));

    internal static JsonObject ToJson(CheckedPlan plan) =>
        Record(
            ("format", Format),
            ("makespanMinutes", Rounded(plan.MakespanMinutes)),
            ("lowerBoundMinutes", Rounded(plan.LowerBoundMinutes)),
            ("provedOptimal", plan.ProvedOptimal),
            ("urgentSeenMinutes", HasUrgentMinute(plan) ? Rounded(plan.UrgentSeenMinutes) : null),
            ("routes", List(plan.Routes, route => ToJson(route, plan.Scenario))),
            ("unserved", List(plan.Unserved, ToJson)),
            ("surveys", plan.Surveys.Count == 0 ? null : List(plan.Surveys, survey => ToJson(survey, plan.Scenario))),
            ("violations", List(plan.Violations, ToJson)),
            ("batteries", List(BatteryNeeds.Of(plan), ToJson)),
            ("terrain", TerrainOf(plan))
        );

    internal static double? Rounded(double? minutes) => minutes is { } value ? Math.Round(value, MinuteDecimals) : null;

    /// <summary>There is none while an urgent site is left out, or where no site reaches the urgent priority.</summary>
    private static bool HasUrgentMinute(CheckedPlan plan) =>
        plan.UrgentUnserved == 0 && (plan.Scenario.UrgentPriority is null || plan.HasUrgentSites);

    internal static Plan ReadPlan(JsonRecord file)
    {
        file.ExpectFormat(Format);
        file.Ignore("name", "makespanMinutes", "lowerBoundMinutes", "provedOptimal", "urgentSeenMinutes");
        file.Ignore("unserved", "surveys", "violations", "batteries", "terrain");

        // A re-plan adds these.
        file.Ignore("id", "alerts", "fromMinute", "flown", "assumed", "changes", "scenario", "log");
        return new Plan(file.Records("routes", ReadRoute));
    }

    private static Route ReadRoute(JsonRecord route)
    {
        route.Ignore("name", "minutes", "path");
        var drone = route.Text("drone") ?? "";
        var stops = route.Texts("stops");
        var shares = route.Numbers("shares");
        if (shares is not null && shares.Length != stops.Length)
        {
            route.Fail("shares", Messages.SharesPerStop.With(stops.Length, shares.Length));
        }

        var stretches = ScenarioReader.ReadStretches(route, "stretches", declared: null);
        var surveyStops = stops.Count(stop => Survey.IdInStop(stop) is not null);
        if (stretches.Length > surveyStops)
        {
            route.Fail("stretches", Messages.StretchesPerStop.With(surveyStops, stretches.Length));
        }

        return new Route(drone, stops) { Shares = shares, Stretches = stretches.Length == 0 ? null : stretches };
    }

    private static JsonObject ToJson(RouteTimeline route, Scenario scenario) =>
        Record(
            ("drone", route.Drone.Id),
            ("stops", List(route.Stops, stop => stop.Id)),
            // Not rounded, since a share often fills its battery to the last digit.
            ("shares", route.Shares is null ? null : List(route.Shares, share => share)),
            (
                "stretches",
                ScenarioWriter.StretchesToJson([.. route.Stretches.Select(stop => stop.Path)], scenario.Coordinates)
            ),
            ("minutes", Rounded(route.Minutes)),
            ("path", PathOf(route, scenario))
        );

    /// <summary>Without zones, terrain or surveys every leg is straight and level, and the stops say it all.</summary>
    private static JsonArray? PathOf(RouteTimeline route, Scenario scenario)
    {
        var isOverTerrain = scenario.Airspace().Ground is not null;
        if (scenario.NoFlyZones.Count == 0 && scenario.Surveys.Count == 0 && !isOverTerrain)
        {
            return null;
        }

        var waypoints = route.Legs.SelectMany((leg, index) => leg.Waypoints.Skip(index == 0 ? 0 : 1));
        return List(waypoints, point =>
            Record([
                .. ScenarioWriter.FieldsOf(point.Position, scenario.Coordinates),
                ("altitudeMetres", isOverTerrain ? Math.Round(point.AltitudeMetres, 2) : null),
            ])
        );
    }

    private static JsonObject TerrainOf(CheckedPlan plan)
    {
        var use = TerrainUse.Of(plan);
        return Record(
            ("cover", CamelCase(use.Cover)),
            ("fingerprint", use.Fingerprint),
            ("files", use.Cover == TerrainCover.None ? null : List(use.Files, name => name)),
            ("notes", List(use.Notes, note => note))
        );
    }

    private static JsonObject ToJson(Unserved unserved) =>
        Record(
            ("site", unserved.Site.Id),
            ("reason", unserved.Reason),
            ("cause", CamelCase(unserved.Cause)),
            ("minutesLacking", Rounded(unserved.MinutesLacking))
        );

    private static JsonObject ToJson(SurveyCoverage coverage, Scenario scenario)
    {
        var isLine = coverage.Survey.IsLine;
        return Record(
            ("id", coverage.Survey.Id),
            (isLine ? "km" : "km2", Rounded(coverage.Size)),
            (isLine ? "uncoveredKm" : "uncoveredKm2", Rounded(coverage.UncoveredSize)),
            ("doneMinutes", Rounded(coverage.DoneMinute)),
            ("pictures", coverage.Pictures),
            ("reason", coverage.Reason),
            ("cause", coverage.Cause is { } cause ? CamelCase(cause) : null),
            ("uncovered", List(coverage.Uncovered, PatchToJson))
        );

        JsonObject PatchToJson(SurveyPatch patch) =>
            Record(
                (isLine ? "line" : "polygon", ScenarioWriter.ToJson(patch.Outline, scenario.Coordinates)),
                ("holes", patch.Holes.Count == 0 ? null : List(patch.Holes, HoleToJson))
            );

        JsonArray HoleToJson(IReadOnlyList<Position> hole) => ScenarioWriter.ToJson(hole, scenario.Coordinates);
    }

    private static JsonObject ToJson(BatteryNeed need) =>
        Record(
            ("center", need.Center.Id),
            ("model", need.Model.Id),
            ("count", need.Count),
            ("byMinutes", List(need.ByMinutes, minute => Rounded(minute)))
        );

    private static JsonObject ToJson(Violation violation) =>
        Record(
            ("kind", CamelCase(violation.Kind)),
            ("drone", violation.Drone),
            ("stop", violation.Stop),
            ("minutesOver", Rounded(violation.MinutesOver)),
            ("message", violation.Message)
        );

    private static string CamelCase(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());
}
