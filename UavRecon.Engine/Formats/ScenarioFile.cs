using System.Text.Json.Nodes;
using UavRecon.Engine.Scenarios;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats;

/// <summary>The scenario file of docs/formats.md.</summary>
public static class ScenarioFile
{
    private const string Format = "uavrecon.scenario/1";
    private static readonly string[] CoordinateNames = ["local-km", "wgs84"];
    private static readonly string[] ObjectiveNames = ["makespan", "urgent-first"];

    /// <inheritdoc cref="Parse(string)"/>
    public static Scenario Parse(ReadOnlySpan<byte> bytes) => Parse(Decode(bytes));

    /// <summary>Reads and validates a scenario.</summary>
    /// <exception cref="BadInputException">Holds every fault in the file.</exception>
    public static Scenario Parse(string json)
    {
        using var document = JsonText.Parse(json);
        var faults = new List<Fault>();
        var scenario = JsonRecord.Read(document.RootElement, "", faults, Read);

        // A value that could not be read has been reported; its stand-in must not be reported again.
        var unread = faults.Select(fault => (fault.Record, fault.Field)).ToHashSet();
        faults.AddRange(
            ScenarioRules
                .Faults(scenario)
                .Where(fault => !unread.Contains((fault.Record, fault.Field)) && !unread.Contains((fault.Record, "")))
        );
        BadInputException.ThrowIfAny(faults);
        return scenario;
    }

    public static string Write(Scenario scenario) => JsonText.Write(ToJson(scenario));

    internal static JsonObject ToJson(Scenario scenario) =>
        Record(
            ("format", Format),
            ("name", scenario.Name),
            ("coordinates", CoordinateNames[(int)scenario.Coordinates]),
            (
                "origin",
                scenario.Origin is { } origin
                    ? Record(
                        ("lat", origin.Lat),
                        ("lon", origin.Lon),
                        ("approximate", origin.Approximate ? true : null)
                    )
                    : null
            ),
            ("secondsPerTrappedPerson", scenario.SecondsPerTrappedPerson),
            ("reservePercent", scenario.ReservePercent == 0 ? null : scenario.ReservePercent),
            ("objective", scenario.Objective == Objective.Makespan ? null : ObjectiveNames[(int)scenario.Objective]),
            (
                "wind",
                scenario.Wind is { } wind
                    ? Record(("speedKmh", wind.SpeedKmh), ("fromDegrees", wind.FromDegrees))
                    : null
            ),
            (
                "commandCenters",
                List(scenario.CommandCenters, center => Named(center, Fields(center.Position, scenario.Coordinates)))
            ),
            ("sites", List(scenario.Sites, site => ToJson(site, scenario.Coordinates))),
            ("models", List(scenario.Models, ToJson)),
            ("drones", List(scenario.Drones, drone => ToJson(drone, scenario.Coordinates))),
            (
                "noFlyZones",
                scenario.NoFlyZones.Count == 0
                    ? null
                    : List(scenario.NoFlyZones, zone =>
                        Named(zone, [("polygon", ToJson(zone.Polygon, scenario.Coordinates))])
                    )
            )
        );

    internal static JsonObject ToJson(Site site, Coordinates coordinates) =>
        Named(
            site,
            [
                .. Fields(site.Position, coordinates),
                ("baseMinutes", site.BaseMinutes),
                ("priority", site.Priority),
                ("trappedPeople", site.TrappedPeople),
                ("inspectedPercent", site.InspectedPercent == 0 ? null : site.InspectedPercent),
            ]
        );

    internal static JsonArray ToJson(IEnumerable<Position> positions, Coordinates coordinates) =>
        List(positions, position => Record(Fields(position, coordinates)));

    private static JsonObject ToJson(DroneModel model) =>
        Named(
            model,
            [
                ("speedKmh", model.SpeedKmh),
                ("enduranceMinutes", model.EnduranceMinutes),
                ("swapMinutes", model.SwapMinutes),
                ("inspectionFactor", model.InspectionFactor),
            ]
        );

    internal static JsonObject ToJson(Drone drone, Coordinates coordinates) =>
        Named(
            drone,
            [
                ("model", drone.Model),
                ("startCenter", drone.StartCenter),
                ("endCenter", drone.EndCenter),
                ("availableFromMinutes", drone.AvailableFromMinutes == 0 ? null : drone.AvailableFromMinutes),
                ("number", drone.Number),
                (
                    "airborne",
                    drone.Airborne is { } airborne
                        ? Record([
                            .. Fields(airborne.Position, coordinates),
                            ("batteryUsedMinutes", airborne.BatteryUsedMinutes),
                        ])
                        : null
                ),
            ]
        );

    private static JsonObject Named(ScenarioRecord record, (string, JsonNode?)[] fields) =>
        Record([("id", record.Id), ("name", record.Name), .. fields]);

    private static (string, JsonNode?)[] Fields(Position position, Coordinates coordinates) =>
        coordinates == Coordinates.Wgs84
            ? [("lat", position.Y), ("lon", position.X)]
            : [("x", position.X), ("y", position.Y)];

    private static Scenario Read(JsonRecord file)
    {
        file.ExpectFormat(Format);
        var declared = (Coordinates?)file.Choice("coordinates", CoordinateNames);
        return new Scenario
        {
            Name = file.Text("name", required: false) ?? "",
            Coordinates = declared ?? Coordinates.LocalKm,
            Origin = file.Child("origin", origin => new Origin(
                origin.Number("lat") ?? 0,
                origin.Number("lon") ?? 0,
                origin.Flag("approximate")
            )),
            SecondsPerTrappedPerson = file.Number("secondsPerTrappedPerson") ?? 0,
            ReservePercent = file.Number("reservePercent", required: false) ?? 0,
            Objective = (Objective)(file.Choice("objective", ObjectiveNames, required: false) ?? 0),
            Wind = file.Child("wind", wind => new Wind(wind.Number("speedKmh") ?? 0, wind.Number("fromDegrees") ?? 0)),
            CommandCenters = file.Records("commandCenters", center => new CommandCenter(
                Id(center),
                ReadPosition(center, declared)
            )
            {
                Name = Name(center),
            }),
            Sites = file.Records("sites", site => ReadSite(site, declared)),
            Models = file.Records("models", ReadModel),
            Drones = file.Records("drones", drone => ReadDrone(drone, declared)),
            NoFlyZones = file.Records(
                "noFlyZones",
                zone => new NoFlyZone(Id(zone), zone.Records("polygon", corner => ReadPosition(corner, declared)))
                {
                    Name = Name(zone),
                },
                required: false
            ),
        };
    }

    private static string Id(JsonRecord record) => record.Text("id") ?? "";

    private static string? Name(JsonRecord record) => record.Text("name", required: false);

    /// <summary>
    /// Without a usable "coordinates" field each record speaks for itself, so that one fault does not become thousands.
    /// </summary>
    private static Position ReadPosition(JsonRecord record, Coordinates? declared) =>
        (declared ?? (record.Has("lat") ? Coordinates.Wgs84 : Coordinates.LocalKm)) == Coordinates.Wgs84
            ? new Position(Y: record.Number("lat") ?? 0, X: record.Number("lon") ?? 0)
            : new Position(record.Number("x") ?? 0, record.Number("y") ?? 0);

    internal static Site ReadSite(JsonRecord site, Coordinates? declared) =>
        new(
            Id(site),
            ReadPosition(site, declared),
            site.Number("baseMinutes") ?? 0,
            site.Whole("priority") ?? 0,
            site.Whole("trappedPeople") ?? 0
        )
        {
            Name = Name(site),
            InspectedPercent = site.Number("inspectedPercent", required: false) ?? 0,
        };

    private static DroneModel ReadModel(JsonRecord model) =>
        new(
            Id(model),
            model.Number("speedKmh") ?? 0,
            model.Number("enduranceMinutes") ?? 0,
            model.Number("swapMinutes") ?? 0,
            model.Number("inspectionFactor") ?? 0
        )
        {
            Name = Name(model),
        };

    internal static Drone ReadDrone(JsonRecord drone, Coordinates? declared) =>
        new(Id(drone), drone.Text("model") ?? "")
        {
            Name = Name(drone),
            Number = drone.Whole("number", required: false),
            Airborne = drone.Child("airborne", airborne => new Airborne(
                ReadPosition(airborne, declared),
                airborne.Number("batteryUsedMinutes") ?? 0
            )),
            StartCenter = drone.Text("startCenter", required: false),
            EndCenter = drone.Text("endCenter", required: false),
            AvailableFromMinutes = drone.Number("availableFromMinutes", required: false) ?? 0,
        };
}
