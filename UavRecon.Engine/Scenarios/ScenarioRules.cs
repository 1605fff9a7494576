using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Scenarios;

/// <summary>The values that a scenario may hold.</summary>
internal static class ScenarioRules
{
    private const int HighestPriority = 1_000_000;

    // A narrower band would need a waypoint at every bump.
    private const double NarrowestBandMetres = 10;

    public static List<Fault> Faults(Scenario scenario)
    {
        var faults = new List<Fault>();
        CheckSettings(scenario, faults);
        CheckBand(scenario, faults);
        CheckPlaces(scenario, faults);
        CheckModels(scenario, faults);
        CheckDrones(scenario, faults);
        CheckZones(scenario, faults);
        CheckSurveys(scenario, faults);
        return faults;
    }

    private static void CheckSettings(Scenario scenario, List<Fault> faults)
    {
        var rules = new RecordRules(faults, "");
        rules.ShortText("name", scenario.Name, Limits.NameLength);
        rules.Between("secondsPerTrappedPerson", scenario.SecondsPerTrappedPerson, 0, 86_400);
        rules.Between("reservePercent", scenario.ReservePercent, 0, 99);
        rules.Positive("maxInspectionMinutes", scenario.MaxInspectionMinutes ?? 1, Limits.Minutes);
        rules.Between("urgentPriority", scenario.UrgentPriority ?? 0, 0, HighestPriority);
        rules.AtMost("commandCenters", scenario.CommandCenters.Count, Limits.Centers);
        rules.AtMost("sites", scenario.Sites.Count, Limits.Sites);
        rules.AtMost("surveys", scenario.Surveys.Count, Limits.Surveys);
        rules.AtMost("models", scenario.Models.Count, Limits.Models);
        rules.AtMost("drones", scenario.Drones.Count, Limits.Drones);
        rules.AtMost("noFlyZones", scenario.NoFlyZones.Sum(zone => zone.Polygon.Count), Limits.ZoneCorners);
        if (scenario.Origin is { } origin)
        {
            new RecordRules(faults, "origin").Locate(Coordinates.Wgs84, new Position(origin.Lon, origin.Lat));
        }

        if (scenario.Wind is { } wind)
        {
            var windRules = new RecordRules(faults, "wind");
            windRules.Between("speedKmh", wind.SpeedKmh, 0, 500);
            windRules.Between("fromDegrees", wind.FromDegrees, 0, 360);
        }
    }

    private static void CheckBand(Scenario scenario, List<Fault> faults)
    {
        var rules = new RecordRules(faults, "");
        rules.Between("clearanceMetres", scenario.ClearanceMetres, Limits.LowestMetres, Limits.HighestMetres);
        rules.Between("ceilingMetres", scenario.CeilingMetres, Limits.LowestMetres, Limits.HighestMetres);
        if (scenario.CeilingMetres - scenario.ClearanceMetres < NarrowestBandMetres)
        {
            var tooNarrow = Messages.BandTooNarrow.With(
                NarrowestBandMetres,
                scenario.ClearanceMetres,
                scenario.CeilingMetres
            );
            rules.Fail("ceilingMetres", tooNarrow);
        }
    }

    private static void CheckPlaces(Scenario scenario, List<Fault> faults)
    {
        var ids = new HashSet<string>();
        foreach (var (center, rules) in Identify(scenario.CommandCenters, "commandCenters", ids, faults))
        {
            rules.Locate(scenario.Coordinates, center.Position);
        }

        foreach (var (site, rules) in Identify(scenario.Sites, "sites", ids, faults))
        {
            rules.Locate(scenario.Coordinates, site.Position);
            rules.Between("baseMinutes", site.BaseMinutes, 0, Limits.Minutes);
            rules.Between("inspectedPercent", site.InspectedPercent, 0, 100);
            rules.Between("priority", site.Priority, 0, HighestPriority);
            rules.Between("trappedPeople", site.TrappedPeople, 0, 1_000_000);
        }
    }

    private static void CheckModels(Scenario scenario, List<Fault> faults)
    {
        foreach (var (model, rules) in Identify(scenario.Models, "models", [], faults))
        {
            rules.Positive("speedKmh", model.SpeedKmh, 2_000);
            rules.Positive("enduranceMinutes", model.EnduranceMinutes, Limits.Minutes);
            rules.Between("swapMinutes", model.SwapMinutes, 0, Limits.Minutes);
            rules.Between("inspectionFactor", model.InspectionFactor, 0, 1_000);
            rules.Positive("chargeMinutes", model.ChargeMinutes ?? 1, Limits.Minutes);
            CheckAircraft(model, rules);
        }
    }

    private static void CheckAircraft(DroneModel model, RecordRules rules)
    {
        rules.Positive("climbMps", model.ClimbMps ?? 1, 100);
        rules.Positive("descentMps", model.DescentMps ?? 1, 100);
        rules.Between("landingSeconds", model.LandingSeconds ?? 0, 0, 3_600);
        rules.Positive("accelerationMps2", model.AccelerationMps2 ?? 1, 100);
        rules.Between("stopSeconds", model.StopSeconds ?? 0, 0, 3_600);
        rules.Positive("hoverEnduranceMinutes", model.HoverEnduranceMinutes ?? 1, Limits.Minutes);
        rules.Between("maxWindKmh", model.MaxWindKmh ?? 0, 0, 500);
        rules.Between("cameraFovDegrees", model.CameraFovDegrees ?? 1, 1, 179);
        rules.ShortText("aircraft", model.Aircraft, Limits.IdLength);
    }

    private static void CheckDrones(Scenario scenario, List<Fault> faults)
    {
        var models = scenario.Models.Select(model => model.Id).Where(id => !string.IsNullOrWhiteSpace(id)).ToHashSet();
        var centers = scenario.CommandCenters.Select(center => center.Id).ToHashSet();
        var numbers = new HashSet<int>();
        var telemetryIds = new HashSet<string>();
        foreach (var (drone, rules) in Identify(scenario.Drones, "drones", [], faults))
        {
            if (!models.Contains(drone.Model))
            {
                var known = string.Join(", ", models.Take(Limits.Models));
                rules.Fail("model", Messages.UnknownModel.With(drone.Model.Excerpt(), known));
            }

            CheckCenter(rules, "startCenter", drone.StartCenter, centers);
            CheckCenter(rules, "endCenter", drone.EndCenter, centers);
            rules.Between("availableFromMinutes", drone.AvailableFromMinutes, 0, Limits.Minutes);
            rules.Between(
                "heightMetres",
                drone.HeightMetres ?? Limits.LowestMetres,
                Limits.LowestMetres,
                Limits.HighestMetres
            );
            rules.Between("number", drone.Number ?? 1, 1, 1_000_000);
            if (drone.Number is { } number && !numbers.Add(number))
            {
                rules.Fail("number", Messages.RepeatedId.With(number));
            }

            rules.ShortText("telemetryId", drone.TelemetryId, Limits.IdLength);
            if (drone.TelemetryId is { } telemetryId && !telemetryIds.Add(telemetryId))
            {
                rules.Fail("telemetryId", Messages.RepeatedId.With(telemetryId.Excerpt()));
            }

            if (drone.Airborne is { } airborne)
            {
                rules.Locate(scenario.Coordinates, airborne.Position);
                rules.Between("batteryUsedMinutes", airborne.BatteryUsedMinutes, 0, Limits.Minutes);
                rules.Between("airborne.heightMetres", airborne.HeightMetres ?? 0, 0, Limits.HighestMetres);
                if (airborne.Home is { } home)
                {
                    rules.Locate(scenario.Coordinates, home);
                }
            }
        }
    }

    private static void CheckCenter(RecordRules rules, string field, string? center, HashSet<string> centers)
    {
        if (center is not null && !centers.Contains(center))
        {
            rules.Fail(field, Messages.UnknownCenter.With(center.Excerpt()));
        }
    }

    private static void CheckZones(Scenario scenario, List<Fault> faults)
    {
        foreach (var (index, (zone, rules)) in Identify(scenario.NoFlyZones, "noFlyZones", [], faults).Index())
        {
            var faultsBefore = faults.Count;
            foreach (var (corner, position) in zone.Polygon.Index())
            {
                var cornerRules = new RecordRules(faults, $"noFlyZones[{index}].polygon[{corner}]", zone.Id);
                cornerRules.Locate(scenario.Coordinates, position);
            }

            var cornersAreSound = faults.Count == faultsBefore;
            if (zone.Polygon.Distinct().Count() < 3)
            {
                rules.Fail("polygon", Messages.ZoneNeedsCorners);
            }
            else if (cornersAreSound && !Obstacles.IsSimple(zone.Polygon, scenario.Coordinates))
            {
                rules.Fail("polygon", Messages.ZoneCrossesItself);
            }
        }
    }

    private static void CheckSurveys(Scenario scenario, List<Fault> faults)
    {
        var corners = scenario.Surveys.Sum(survey => survey.Corners.Count);
        if (corners > Limits.SurveyCorners)
        {
            faults.Add(new Fault("", "surveys", Messages.TooManySurveyCorners.With(corners, Limits.SurveyCorners)));
            return;
        }

        var shapes = new SurveyRules(scenario, faults);
        foreach (var (index, (survey, rules)) in Identify(scenario.Surveys, "surveys", [], faults).Index())
        {
            rules.Between("priority", survey.Priority, 0, HighestPriority);
            shapes.Check(survey, $"surveys[{index}]", rules);

            var stopId = survey.StopId;
            if (scenario.CommandCenters.Concat<Place>(scenario.Sites).Any(place => place.Id == stopId))
            {
                rules.Fail("id", Messages.RepeatedId.With(stopId.Excerpt()));
            }
        }
    }

    /// <summary>Checks each record's id and name, then hands it on with its rules.</summary>
    private static IEnumerable<(T Record, RecordRules Rules)> Identify<T>(
        IReadOnlyList<T> records,
        string list,
        HashSet<string> ids,
        List<Fault> faults
    )
        where T : ScenarioRecord
    {
        foreach (var (index, record) in records.Index())
        {
            var rules = new RecordRules(faults, $"{list}[{index}]", record.Id);
            if (string.IsNullOrWhiteSpace(record.Id))
            {
                rules.Fail("id", Messages.MustNotBeEmpty);
            }
            else if (!ids.Add(record.Id))
            {
                rules.Fail("id", Messages.RepeatedId.With(record.Id.Excerpt()));
            }

            rules.ShortText("id", record.Id, Limits.IdLength);
            rules.ShortText("name", record.Name, Limits.NameLength);
            yield return (record, rules);
        }
    }
}
