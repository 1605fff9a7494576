using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>
/// The plan file of docs/formats.md. Only the stops are read: every figure is worked out anew by the checker.
/// </summary>
public static class PlanFile
{
    private const string Format = "uavrecon.plan/1";
    private const int MinuteDecimals = 6;

    /// <inheritdoc cref="Parse(string)"/>
    public static Plan Parse(ReadOnlySpan<byte> bytes) => Parse(Decode(bytes));

    /// <exception cref="BadInputException">Holds every fault in the file.</exception>
    public static Plan Parse(string json) => JsonRecord.ReadFile(json, ReadPlan);

    public static string Write(CheckedPlan plan) => JsonText.Write(ToJson(plan));

    internal static JsonObject ToJson(CheckedPlan plan) =>
        Record(
            ("format", Format),
            ("makespanMinutes", Rounded(plan.MakespanMinutes)),
            ("lowerBoundMinutes", Rounded(plan.LowerBoundMinutes)),
            ("provedOptimal", plan.ProvedOptimal),
            ("urgentSeenMinutes", Rounded(plan.UrgentSeenMinutes)),
            ("routes", List(plan.Routes, route => ToJson(route, plan.Scenario))),
            ("unserved", List(plan.Unserved, ToJson)),
            ("violations", List(plan.Violations, ToJson))
        );

    internal static double? Rounded(double? minutes) => minutes is { } value ? Math.Round(value, MinuteDecimals) : null;

    private static Plan ReadPlan(JsonRecord file)
    {
        file.ExpectFormat(Format);
        file.Ignore("name", "makespanMinutes", "lowerBoundMinutes", "provedOptimal", "urgentSeenMinutes");
        file.Ignore("unserved", "violations");

        // A re-plan adds these.
        file.Ignore("alerts", "fromMinute", "flown", "changes", "scenario");
        return new Plan(file.Records("routes", ReadRoute));
    }

    private static Route ReadRoute(JsonRecord route)
    {
        route.Ignore("name", "minutes", "path");
        var drone = route.Text("drone") ?? "";
        return new Route(drone, route.Texts("stops"));
    }

    private static JsonObject ToJson(RouteTimeline route, Scenario scenario) =>
        Record(
            ("drone", route.Drone.Id),
            ("stops", List(route.Stops, stop => stop.Id)),
            ("minutes", Rounded(route.Minutes)),
            ("path", PathOf(route, scenario))
        );

    /// <summary>Without zones every leg is straight, and the stops say it all.</summary>
    private static JsonArray? PathOf(RouteTimeline route, Scenario scenario)
    {
        if (scenario.NoFlyZones.Count == 0)
        {
            return null;
        }

        var positions = route.Track.Select(point => point.Position);
        return ScenarioWriter.ToJson(positions, scenario.Coordinates);
    }

    private static JsonObject ToJson(Unserved unserved) =>
        Record(
            ("site", unserved.Site.Id),
            ("reason", unserved.Reason),
            ("cause", CamelCase(unserved.Cause)),
            ("minutesLacking", Rounded(unserved.MinutesLacking))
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
