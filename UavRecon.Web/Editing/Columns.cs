using static UavRecon.Web.Common.Display;
using static UavRecon.Web.Common.UserInput;

namespace UavRecon.Web.Editing;

/// <summary>One editable value of a record. <paramref name="Write"/> throws if the text cannot be read.</summary>
public sealed record Column<T>(string Label, Func<T, string?> Read, Func<T, string, T> Write)
{
    /// <summary>Its width in the grid, as CSS. Without one it is in the form alone.</summary>
    public string? Width { get; init; }

    public bool Numeric { get; init; }

    public IReadOnlyList<(string Value, string Label)>? Choices { get; init; }
}

/// <summary>The fields of each kind of record, for its grid and its form alike.</summary>
internal static class Columns
{
    public static Column<Site>[] Sites(Scenario scenario) =>
        [
            Name<Site>(),
            new(
                Text.Priority,
                site => site.Priority.Invariant(),
                (site, typed) => site with { Priority = ParseWhole(typed) }
            )
            {
                Width = "4.1rem",
                Numeric = true,
            },
            new(
                Text.People,
                site => site.TrappedPeople.Invariant(),
                (site, typed) => site with { TrappedPeople = ParseWhole(typed) }
            )
            {
                Width = "3.8rem",
                Numeric = true,
            },
            Decimal<Site>(
                Text.BaseMinutes,
                site => site.BaseMinutes,
                (site, value) => site with { BaseMinutes = value },
                "4.2rem"
            ),
            .. Position<Site>(scenario, null),
        ];

    public static Column<CommandCenter>[] Centers(Scenario scenario) =>
        [Name<CommandCenter>(), .. Position<CommandCenter>(scenario, "5.8rem")];

    public static Column<DroneModel>[] Models() =>
        [
            Name<DroneModel>(),
            Decimal<DroneModel>(
                Text.SpeedKmh,
                model => model.SpeedKmh,
                (model, value) => model with { SpeedKmh = value },
                "3.7rem"
            ),
            Decimal<DroneModel>(
                Text.EnduranceMinutes,
                model => model.EnduranceMinutes,
                (model, value) => model with { EnduranceMinutes = value },
                "4.1rem"
            ),
            Decimal<DroneModel>(
                Text.SwapMinutes,
                model => model.SwapMinutes,
                (model, value) => model with { SwapMinutes = value },
                "3.5rem"
            ),
            Decimal<DroneModel>(
                Text.InspectionFactor,
                model => model.InspectionFactor,
                (model, value) => model with { InspectionFactor = value },
                null
            ),
        ];

    public static Column<Drone>[] Drones(Scenario scenario)
    {
        (string, string)[] centers =
        [
            ("", Text.AnyCenter),
            .. scenario.CommandCenters.Select(center => (center.Id, center.Label)),
        ];
        return
        [
            Name<Drone>(),
            new(Text.Model, drone => drone.Model, (drone, id) => drone with { Model = id })
            {
                Width = "12rem",
                Choices = [.. scenario.Models.Select(model => (model.Id, model.Label))],
            },
            Decimal<Drone>(
                Text.ReadyAtMinute,
                drone => drone.AvailableFromMinutes,
                (drone, value) => drone with { AvailableFromMinutes = value },
                null
            ),
            new(
                Text.StartCenter,
                drone => drone.StartCenter,
                (drone, id) => drone with { StartCenter = id.Length == 0 ? null : id }
            )
            {
                Choices = centers,
            },
            new(
                Text.EndCenter,
                drone => drone.EndCenter,
                (drone, id) => drone with { EndCenter = id.Length == 0 ? null : id }
            )
            {
                Choices = centers,
            },
        ];
    }

    private static Column<T> Name<T>()
        where T : ScenarioRecord =>
        new(Text.Name, record => record.Name, (record, typed) => record with { Name = OrNull(typed) })
        {
            Width = "auto",
        };

    private static Column<T> Decimal<T>(string label, Func<T, double> read, Func<T, double, T> write, string? width) =>
        new(label, record => Number(read(record)), (record, typed) => write(record, ParseNumber(typed)))
        {
            Width = width,
            Numeric = true,
        };

    private static Column<T>[] Position<T>(Scenario scenario, string? width)
        where T : Place
    {
        var inDegrees = scenario.Coordinates == Coordinates.Wgs84;
        var x = Decimal<T>(
            inDegrees ? Text.Longitude : Text.EastKm,
            place => place.Position.X,
            (place, value) => place with { Position = place.Position with { X = value } },
            width
        );
        var y = Decimal<T>(
            inDegrees ? Text.Latitude : Text.NorthKm,
            place => place.Position.Y,
            (place, value) => place with { Position = place.Position with { Y = value } },
            width
        );
        return inDegrees ? [y, x] : [x, y];
    }
}
