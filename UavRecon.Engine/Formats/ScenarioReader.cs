using System.Runtime.CompilerServices;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>
/// A scenario's records from JSON. A field that cannot be read has been reported, and 0 or empty text stands in for it.
/// </summary>
internal static class ScenarioReader
{
    public static Scenario ReadScenario(JsonRecord file)
    {
        file.ExpectFormat(ScenarioFile.Format);
        var declared = (Coordinates?)file.Choice("coordinates", ScenarioFile.CoordinateNames);
        return new Scenario
        {
            Name = ReadName(file) ?? "",
            Coordinates = declared ?? Coordinates.LocalKm,
            Origin = file.Child("origin", ReadOrigin),
            SecondsPerTrappedPerson = file.Number("secondsPerTrappedPerson") ?? 0,
            ReservePercent = file.Number("reservePercent", required: false) ?? 0,
            SplitInspections = file.Flag("splitInspections"),
            MaxInspectionMinutes = file.Number("maxInspectionMinutes", required: false),
            Objective = ReadObjective(file),
            UrgentPriority = file.Whole("urgentPriority", required: false),
            Wind = file.Child("wind", ReadWind),
            ClearanceMetres = file.Number("clearanceMetres", required: false) ?? Scenario.DefaultClearanceMetres,
            CeilingMetres = file.Number("ceilingMetres", required: false) ?? Scenario.DefaultCeilingMetres,
            Capture = (Capture?)file.Choice("capture", ScenarioFile.CaptureNames, required: false) ?? Capture.Photos,
            CommandCenters = file.Records("commandCenters", center => ReadCenter(center, declared)),
            Sites = file.Records("sites", site => ReadSite(site, declared)),
            Models = file.Records("models", ReadModel),
            Drones = file.Records("drones", drone => ReadDrone(drone, declared)),
            NoFlyZones = file.Records("noFlyZones", zone => ReadZone(zone, declared), required: false),
            Surveys = file.Records("surveys", survey => ReadSurvey(survey, declared), required: false),
        };
    }

    public static Wind ReadWind(JsonRecord wind)
    {
        var speedKmh = wind.Number("speedKmh") ?? 0;
        var fromDegrees = wind.Number("fromDegrees") ?? 0;
        return new Wind(speedKmh, fromDegrees);
    }

    public static Site ReadSite(JsonRecord site, Coordinates? declared)
    {
        var id = ReadId(site);
        var position = ReadPosition(site, declared);
        var baseMinutes = site.Number("baseMinutes") ?? 0;
        var priority = site.Whole("priority") ?? 0;
        var trappedPeople = site.Whole("trappedPeople") ?? 0;
        return new Site(id, position, baseMinutes, priority, trappedPeople)
        {
            Name = ReadName(site),
            InspectedPercent = site.Number("inspectedPercent", required: false) ?? 0,
        };
    }

    public static Drone ReadDrone(JsonRecord drone, Coordinates? declared)
    {
        var id = ReadId(drone);
        var model = drone.Text("model") ?? "";
        return new Drone(id, model)
        {
            Name = ReadName(drone),
            Number = drone.Whole("number", required: false),
            Airborne = drone.Child("airborne", airborne => ReadAirborne(airborne, declared)),
            StartCenter = drone.Text("startCenter", required: false),
            EndCenter = drone.Text("endCenter", required: false),
            AvailableFromMinutes = drone.Number("availableFromMinutes", required: false) ?? 0,
            HeightMetres = drone.Number("heightMetres", required: false),
            TelemetryId = drone.Text("telemetryId", required: false),
        };
    }

    private static string ReadId(JsonRecord record) => record.Text("id") ?? "";

    private static string? ReadName(JsonRecord record) => record.Text("name", required: false);

    private static Objective ReadObjective(JsonRecord file)
    {
        var chosen = (Objective?)file.Choice("objective", ScenarioFile.ObjectiveNames, required: false);
        return chosen ?? Objective.Makespan;
    }

    private static Origin ReadOrigin(JsonRecord origin)
    {
        var lat = origin.Number("lat") ?? 0;
        var lon = origin.Number("lon") ?? 0;
        return new Origin(lat, lon, origin.Flag("approximate"));
    }

    public static CommandCenter ReadCenter(JsonRecord center, Coordinates? declared)
    {
        var id = ReadId(center);
        var position = ReadPosition(center, declared);
        return new CommandCenter(id, position) { Name = ReadName(center) };
    }

    public static DroneModel ReadModel(JsonRecord model)
    {
        var id = ReadId(model);
        var speedKmh = model.Number("speedKmh") ?? 0;
        var enduranceMinutes = model.Number("enduranceMinutes") ?? 0;
        var swapMinutes = model.Number("swapMinutes") ?? 0;
        var inspectionFactor = model.Number("inspectionFactor") ?? 0;
        return new DroneModel(id, speedKmh, enduranceMinutes, swapMinutes, inspectionFactor)
        {
            Name = ReadName(model),
            ChargeMinutes = model.Number("chargeMinutes", required: false),
            ClimbMps = model.Number("climbMps", required: false),
            DescentMps = model.Number("descentMps", required: false),
            LandingSeconds = model.Number("landingSeconds", required: false),
            AccelerationMps2 = model.Number("accelerationMps2", required: false),
            StopSeconds = model.Number("stopSeconds", required: false),
            HoverEnduranceMinutes = model.Number("hoverEnduranceMinutes", required: false),
            MaxWindKmh = model.Number("maxWindKmh", required: false),
            CameraFovDegrees = model.Number("cameraFovDegrees", required: false),
            MissionFormat = (MissionFileFormat?)
                model.Choice("missionFormat", ScenarioFile.MissionFormatNames, required: false),
            Autopilot = (Autopilot?)model.Choice("autopilot", ScenarioFile.AutopilotNames, required: false),
            Aircraft = model.Text("aircraft", required: false),
        };
    }

    private static Airborne ReadAirborne(JsonRecord airborne, Coordinates? declared)
    {
        var position = ReadPosition(airborne, declared);
        var batteryUsedMinutes = airborne.Number("batteryUsedMinutes") ?? 0;
        return new Airborne(position, batteryUsedMinutes)
        {
            HeightMetres = airborne.Number("heightMetres", required: false),
            Home = airborne.Child("home", home => new StrongBox<Position>(ReadPosition(home, declared)))?.Value,
        };
    }

    public static NoFlyZone ReadZone(JsonRecord zone, Coordinates? declared)
    {
        var id = ReadId(zone);
        var polygon = zone.Records("polygon", corner => ReadPosition(corner, declared));
        return new NoFlyZone(id, polygon) { Name = ReadName(zone) };
    }

    public static Survey ReadSurvey(JsonRecord survey, Coordinates? declared) =>
        new(ReadId(survey), survey.Whole("priority") ?? 0)
        {
            Name = ReadName(survey),
            Polygon = ReadOptionalPath(survey, "polygon", declared),
            Line = ReadOptionalPath(survey, "line", declared),
            LaneMetres = survey.Number("laneMetres", required: false),
            LaneDegrees = survey.Number("laneDegrees", required: false),
            PhotoMetres = survey.Number("photoMetres", required: false),
            Flown = ReadStretches(survey, "flown", declared),
        };

    /// <summary>Null where the field is left out, or is empty.</summary>
    public static Position[]? ReadOptionalPath(JsonRecord record, string field, Coordinates? declared)
    {
        var path = record.Records(field, point => ReadPosition(point, declared), required: false);
        return path.Length == 0 ? null : path;
    }

    public static Position[][] ReadStretches(JsonRecord record, string field, Coordinates? declared) =>
        record.Records(
            field,
            stretch => stretch.Records("path", point => ReadPosition(point, declared)),
            required: false
        );

    /// <summary>
    /// Without a usable "coordinates" field each record speaks for itself, so that one fault does not become thousands.
    /// </summary>
    public static Position ReadPosition(JsonRecord record, Coordinates? declared)
    {
        var inDegrees = declared is null ? record.Has("lat") : declared == Coordinates.Wgs84;
        if (inDegrees)
        {
            var lat = record.Number("lat") ?? 0;
            var lon = record.Number("lon") ?? 0;
            return new Position(lon, lat);
        }

        var x = record.Number("x") ?? 0;
        var y = record.Number("y") ?? 0;
        return new Position(x, y);
    }
}
