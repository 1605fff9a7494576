using UavRecon.Engine.Geography;

namespace UavRecon.Engine.Scenarios;

public static class ScenarioValidator
{
    /// <summary>Every fault in the scenario. An empty draft has none, so that it can be stored and filled in.</summary>
    public static IReadOnlyList<Fault> Validate(Scenario scenario)
    {
        var faults = new List<Fault>();
        CheckSettings(scenario, faults);
        CheckPlaces(scenario, faults);
        CheckFleet(scenario, faults);
        CheckZones(scenario, faults);
        return faults;
    }

    /// <summary>The faults of <see cref="Validate"/>, and what a draft still lacks before it can be planned.</summary>
    public static IReadOnlyList<Fault> ValidateForPlanning(Scenario scenario)
    {
        var faults = Validate(scenario).ToList();
        var airborne =
            faults.Count > 0 ? [] : scenario.Drones.Index().Where(drone => drone.Item.Airborne is not null).ToList();
        faults.AddRange(
            airborne
                .Where(drone => !new Plans.Reach(scenario, []).CanLand(drone.Item))
                .Select(drone => new Fault($"drones[{drone.Index}]", "airborne", Messages.CannotLand)
                {
                    RecordId = drone.Item.Id,
                })
        );
        if (scenario.CommandCenters.Count == 0)
        {
            faults.Add(new Fault("", "commandCenters", Messages.NeedsCenter));
        }

        if (scenario.Drones.Count == 0)
        {
            faults.Add(new Fault("", "drones", Messages.NeedsDrone));
        }

        return faults;
    }

    private static void CheckSettings(Scenario scenario, List<Fault> faults)
    {
        var rules = new RecordRules(faults, "");
        rules.ShortText("name", scenario.Name, Limits.NameLength);
        rules.Between("secondsPerTrappedPerson", scenario.SecondsPerTrappedPerson, 0, 86_400);
        rules.Between("reservePercent", scenario.ReservePercent, 0, 99);
        rules.AtMost("commandCenters", scenario.CommandCenters.Count, Limits.Centers);
        rules.AtMost("sites", scenario.Sites.Count, Limits.Sites);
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
            rules.Between("priority", site.Priority, 0, 1_000_000);
            rules.Between("trappedPeople", site.TrappedPeople, 0, 1_000_000);
        }
    }

    private static void CheckFleet(Scenario scenario, List<Fault> faults)
    {
        var models = new HashSet<string>();
        foreach (var (model, rules) in Identify(scenario.Models, "models", models, faults))
        {
            rules.Positive("speedKmh", model.SpeedKmh, 2_000);
            rules.Positive("enduranceMinutes", model.EnduranceMinutes, Limits.Minutes);
            rules.Between("swapMinutes", model.SwapMinutes, 0, Limits.Minutes);
            rules.Between("inspectionFactor", model.InspectionFactor, 0, 1_000);
        }

        var numbers = new HashSet<int>();
        var centers = scenario.CommandCenters.Select(center => center.Id).ToHashSet();
        foreach (var (drone, rules) in Identify(scenario.Drones, "drones", [], faults))
        {
            if (!models.Contains(drone.Model))
            {
                rules.Fail(
                    "model",
                    Messages.UnknownModel.With(drone.Model.Excerpt(), string.Join(", ", models.Take(Limits.Models)))
                );
            }

            foreach (
                var (field, center) in new[] { ("startCenter", drone.StartCenter), ("endCenter", drone.EndCenter) }
            )
            {
                if (center is not null && !centers.Contains(center))
                {
                    rules.Fail(field, Messages.UnknownCenter.With(center.Excerpt()));
                }
            }

            rules.Between("availableFromMinutes", drone.AvailableFromMinutes, 0, Limits.Minutes);
            rules.Between("number", drone.Number ?? 1, 1, 1_000_000);
            if (drone.Number is { } number && !numbers.Add(number))
            {
                rules.Fail("number", Messages.RepeatedId.With(number));
            }

            if (drone.Airborne is { } airborne)
            {
                rules.Locate(scenario.Coordinates, airborne.Position);
                rules.Between("batteryUsedMinutes", airborne.BatteryUsedMinutes, 0, Limits.Minutes);
            }
        }
    }

    private static void CheckZones(Scenario scenario, List<Fault> faults)
    {
        var index = 0;
        foreach (var (zone, rules) in Identify(scenario.NoFlyZones, "noFlyZones", [], faults))
        {
            var before = faults.Count;
            foreach (var (corner, position) in zone.Polygon.Index())
            {
                new RecordRules(faults, $"noFlyZones[{index}].polygon[{corner}]", zone.Id).Locate(
                    scenario.Coordinates,
                    position
                );
            }

            if (zone.Polygon.Distinct().Count() < 3)
            {
                rules.Fail("polygon", Messages.ZoneNeedsCorners);
            }
            else if (faults.Count == before && !Obstacles.IsSimple(zone, scenario.Coordinates))
            {
                rules.Fail("polygon", Messages.ZoneCrossesItself);
            }

            index++;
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
