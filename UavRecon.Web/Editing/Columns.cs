namespace UavRecon.Web.Editing;

/// <summary>The fields of each kind of record, for its grid and its form alike.</summary>
internal static class Columns
{
    public static Column<Site>[] Sites(Scenario scenario)
    {
        var priority = Column.Whole<Site>(
            Text.Priority,
            site => site.Priority,
            (site, value) => site with { Priority = value },
            width: "3.7rem"
        );
        var people = Column.Whole<Site>(
            Text.People,
            site => site.TrappedPeople,
            (site, value) => site with { TrappedPeople = value },
            width: "3.5rem"
        );
        var baseMinutes = Column.Number<Site>(
            Text.BaseMinutes,
            site => site.BaseMinutes,
            (site, value) => site with { BaseMinutes = value },
            width: "3.9rem"
        );
        return [Name<Site>(), priority, people, baseMinutes, .. Position<Site>(scenario, width: null)];
    }

    public static Column<CommandCenter>[] Centers(Scenario scenario) =>
        [
            Name<CommandCenter>() with
            {
                Default = center => (center with { Name = null }).Label,
            },
            .. Position<CommandCenter>(scenario, width: "5.6rem"),
        ];

    public static Column<Drone>[] Drones(Scenario scenario)
    {
        var models = scenario.Models.Select(model => (model.Id, model.Label));
        var centers = scenario.CommandCenters.Select(center => (center.Id, center.Label)).Prepend(("", Text.AnyCenter));

        var droneModel = Column.Choice<Drone>(
            Text.Model,
            models,
            drone => drone.Model,
            (drone, id) => drone with { Model = id },
            width: "9.9rem"
        );
        var height = Column.OptionalNumber<Drone>(
            Text.HeightMetres,
            drone => drone.HeightMetres,
            (drone, value) => drone with { HeightMetres = value }
        ) with
        {
            Width = "3.7rem",
            Default = drone => Display.Number(scenario.HeightOf(drone with { HeightMetres = null })),
        };
        var readyAt = Column.Number<Drone>(
            Text.ReadyAtMinute,
            drone => drone.AvailableFromMinutes,
            (drone, value) => drone with { AvailableFromMinutes = value }
        );
        var startCenter = Column.Choice<Drone>(
            Text.StartCenter,
            centers,
            drone => drone.StartCenter,
            (drone, id) => drone with { StartCenter = NullForAnyCenter(id) }
        );
        var endCenter = Column.Choice<Drone>(
            Text.EndCenter,
            centers,
            drone => drone.EndCenter,
            (drone, id) => drone with { EndCenter = NullForAnyCenter(id) }
        );
        var telemetryId = new Column<Drone>(
            Text.TelemetryId,
            drone => drone.TelemetryId,
            (drone, typed) => drone with { TelemetryId = UserInput.OrNull(typed) }
        )
        {
            CanBeShared = false,
        };
        return [Name<Drone>(), droneModel, height, readyAt, startCenter, endCenter, telemetryId];
    }

    private static string? NullForAnyCenter(string id) => id.Length == 0 ? null : id;

    public static Column<T> Name<T>()
        where T : ScenarioRecord
    {
        static T Rename(T record, string typed) => record with { Name = UserInput.OrNull(typed) };
        return new Column<T>(Text.Name, record => record.Name, Rename) { Width = "auto", CanBeShared = false };
    }

    /// <summary>In the order that people say them: latitude before longitude, but east before north.</summary>
    private static Column<T>[] Position<T>(Scenario scenario, string? width)
        where T : Place
    {
        var inDegrees = scenario.Coordinates == Coordinates.Wgs84;
        var x = Column.Number<T>(
            inDegrees ? Text.Longitude : Text.EastKm,
            place => place.Position.X,
            (place, value) => place with { Position = place.Position with { X = value } },
            width
        );
        var y = Column.Number<T>(
            inDegrees ? Text.Latitude : Text.NorthKm,
            place => place.Position.Y,
            (place, value) => place with { Position = place.Position with { Y = value } },
            width
        );
        Column<T>[] both = inDegrees ? [y, x] : [x, y];
        return [.. both.Select(column => column with { CanBeShared = false })];
    }
}
