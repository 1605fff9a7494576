using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>The plan file of docs/formats.md. Only the stops are read: every figure is worked out anew by the checker.</summary>
public static class PlanFile
{
    private const string Format = "uavrecon.plan/1";

    /// <inheritdoc cref="Parse(string)"/>
    public static Plan Parse(ReadOnlySpan<byte> bytes) => Parse(Decode(bytes));

    /// <exception cref="BadInputException">Holds every fault in the file.</exception>
    public static Plan Parse(string json)
    {
        using var document = JsonText.Parse(json);
        var faults = new List<Fault>();
        var plan = JsonRecord.Read(document.RootElement, "", faults, Read);
        BadInputException.ThrowIfAny(faults);
        return plan;
    }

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

    private static Plan Read(JsonRecord file)
    {
        file.ExpectFormat(Format);
        file.Ignore(
            "name",
            "makespanMinutes",
            "lowerBoundMinutes",
            "provedOptimal",
            "urgentSeenMinutes",
            "unserved",
            "violations",
            "alerts",
            "fromMinute",
            "flown",
            "changes",
            "scenario"
        );
        return new Plan(file.Records("routes", route =>
            {
                route.Ignore("name", "minutes", "path");
                return new Route(route.Text("drone") ?? "", route.Texts("stops"));
            }));
    }

    private static JsonObject ToJson(RouteTimeline route, Scenario scenario) =>
        Record(
            ("drone", route.Drone.Id),
            ("stops", List(route.Stops, stop => stop.Id)),
            ("minutes", Rounded(route.Minutes)),
            (
                "path",
                scenario.NoFlyZones.Count == 0
                    ? null
                    : ScenarioFile.ToJson(route.Track.Select(point => point.Position), scenario.Coordinates)
            )
        );

    private static JsonObject ToJson(Unserved unserved) =>
        Record(
            ("site", unserved.Site.Id),
            ("reason", unserved.Reason),
            ("cause", Camel(unserved.Cause)),
            ("minutesLacking", Rounded(unserved.MinutesLacking))
        );

    private static JsonObject ToJson(Violation violation) =>
        Record(
            ("kind", Camel(violation.Kind)),
            ("drone", violation.Drone),
            ("stop", violation.Stop),
            ("minutesOver", Rounded(violation.MinutesOver)),
            ("message", violation.Message)
        );

    private static string Camel(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static double? Rounded(double? minutes) => minutes is { } value ? Math.Round(value, 6) : null;
}
