using System.Text.Json.Nodes;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>A scenario's records as JSON. An optional field that has its default is left out.</summary>
internal static class ScenarioWriter
{
    public static JsonObject ToJson(Scenario scenario)
    {
        var coordinates = scenario.Coordinates;
        var zones = List(scenario.NoFlyZones, zone => ToJson(zone, coordinates));
        var surveys = List(scenario.Surveys, survey => ToJson(survey, coordinates));
        var objective = ScenarioFile.ObjectiveNames[(int)scenario.Objective];
        return Record(
            ("format", ScenarioFile.Format),
            ("name", scenario.Name),
            ("coordinates", ScenarioFile.CoordinateNames[(int)coordinates]),
            ("origin", scenario.Origin is null ? null : ToJson(scenario.Origin)),
            ("secondsPerTrappedPerson", scenario.SecondsPerTrappedPerson),
            ("reservePercent", UnlessZero(scenario.ReservePercent)),
            ("splitInspections", scenario.SplitInspections ? true : null),
            ("maxInspectionMinutes", scenario.MaxInspectionMinutes),
            ("objective", scenario.Objective == Objective.Makespan ? null : objective),
            ("urgentPriority", scenario.UrgentPriority),
            ("wind", scenario.Wind is null ? null : Record(FieldsOf(scenario.Wind))),
            ("clearanceMetres", Unless(Scenario.DefaultClearanceMetres, scenario.ClearanceMetres)),
            ("ceilingMetres", Unless(Scenario.DefaultCeilingMetres, scenario.CeilingMetres)),
            ("capture", scenario.Capture == Capture.Photos ? null : ScenarioFile.CaptureNames[(int)scenario.Capture]),
            ("commandCenters", List(scenario.CommandCenters, center => ToJson(center, coordinates))),
            ("sites", List(scenario.Sites, site => ToJson(site, coordinates))),
            ("models", List(scenario.Models, ToJson)),
            ("drones", List(scenario.Drones, drone => ToJson(drone, coordinates))),
            ("noFlyZones", zones.Count == 0 ? null : zones),
            ("surveys", surveys.Count == 0 ? null : surveys)
        );
    }

    public static JsonObject ToJson(Site site, Coordinates coordinates) =>
        Record([
            .. IdAndName(site),
            .. FieldsOf(site.Position, coordinates),
            ("baseMinutes", site.BaseMinutes),
            ("priority", site.Priority),
            ("trappedPeople", site.TrappedPeople),
            ("inspectedPercent", UnlessZero(site.InspectedPercent)),
        ]);

    public static JsonObject ToJson(Drone drone, Coordinates coordinates) =>
        Record([
            .. IdAndName(drone),
            ("model", drone.Model),
            ("startCenter", drone.StartCenter),
            ("endCenter", drone.EndCenter),
            ("availableFromMinutes", UnlessZero(drone.AvailableFromMinutes)),
            ("heightMetres", drone.HeightMetres),
            ("telemetryId", drone.TelemetryId),
            ("number", drone.Number),
            ("airborne", drone.Airborne is null ? null : ToJson(drone.Airborne, coordinates)),
        ]);

    public static JsonArray ToJson(IEnumerable<Position> positions, Coordinates coordinates) =>
        List(positions, position => Record(FieldsOf(position, coordinates)));

    public static (string, JsonNode?)[] FieldsOf(Wind wind) =>
        [("speedKmh", wind.SpeedKmh), ("fromDegrees", wind.FromDegrees)];

    private static JsonObject ToJson(Origin origin) =>
        Record(("lat", origin.Lat), ("lon", origin.Lon), ("approximate", origin.Approximate ? true : null));

    public static JsonObject ToJson(CommandCenter center, Coordinates coordinates) =>
        Record([.. IdAndName(center), .. FieldsOf(center.Position, coordinates)]);

    public static JsonObject ToJson(DroneModel model) =>
        Record([
            .. IdAndName(model),
            ("speedKmh", model.SpeedKmh),
            ("enduranceMinutes", model.EnduranceMinutes),
            ("swapMinutes", model.SwapMinutes),
            ("inspectionFactor", model.InspectionFactor),
            ("chargeMinutes", model.ChargeMinutes),
            ("climbMps", model.ClimbMps),
            ("descentMps", model.DescentMps),
            ("landingSeconds", model.LandingSeconds),
            ("accelerationMps2", model.AccelerationMps2),
            ("stopSeconds", model.StopSeconds),
            ("hoverEnduranceMinutes", model.HoverEnduranceMinutes),
            ("maxWindKmh", model.MaxWindKmh),
            ("cameraFovDegrees", model.CameraFovDegrees),
            ("missionFormat", model.MissionFormat is { } format ? ScenarioFile.MissionFormatNames[(int)format] : null),
            ("autopilot", model.Autopilot is { } autopilot ? ScenarioFile.AutopilotNames[(int)autopilot] : null),
            ("aircraft", model.Aircraft),
        ]);

    private static JsonObject ToJson(Airborne airborne, Coordinates coordinates) =>
        Record([
            .. FieldsOf(airborne.Position, coordinates),
            ("batteryUsedMinutes", airborne.BatteryUsedMinutes),
            ("heightMetres", airborne.HeightMetres),
            ("home", airborne.Home is { } home ? Record(FieldsOf(home, coordinates)) : null),
        ]);

    public static JsonObject ToJson(NoFlyZone zone, Coordinates coordinates) =>
        Record([.. IdAndName(zone), ("polygon", ToJson(zone.Polygon, coordinates))]);

    public static JsonObject ToJson(Survey survey, Coordinates coordinates) =>
        Record([
            .. IdAndName(survey),
            ("priority", survey.Priority),
            ("laneMetres", survey.LaneMetres),
            ("laneDegrees", survey.LaneDegrees),
            ("photoMetres", survey.PhotoMetres),
            ("polygon", survey.Polygon is null ? null : ToJson(survey.Polygon, coordinates)),
            ("line", survey.Line is null ? null : ToJson(survey.Line, coordinates)),
            ("flown", StretchesToJson(survey.Flown, coordinates)),
        ]);

    /// <summary>Null for none.</summary>
    public static JsonArray? StretchesToJson(IReadOnlyList<IReadOnlyList<Position>> paths, Coordinates coordinates) =>
        paths.Count == 0 ? null : List(paths, path => Record(("path", ToJson(path, coordinates))));

    private static (string, JsonNode?)[] IdAndName(ScenarioRecord record) => [("id", record.Id), ("name", record.Name)];

    public static (string, JsonNode?)[] FieldsOf(Position position, Coordinates coordinates) =>
        coordinates == Coordinates.Wgs84
            ? [("lat", position.Y), ("lon", position.X)]
            : [("x", position.X), ("y", position.Y)];

    private static double? UnlessZero(double value) => Unless(0, value);

    private static double? Unless(double usual, double value) => value == usual ? null : value;
}
