using UavRecon.Engine.Tracking;

namespace UavRecon.Web.Maps;

/// <summary>Where the drones of that scenario were really last, as known at that minute of its mission.</summary>
public sealed record RealDrones(Scenario Scenario, double Minute, IReadOnlyList<RealPosition> Positions)
{
    // A drone flies some 150 m in this time.
    private const double FreshSeconds = 15;

    internal List<Shape> Shapes(MapShapes shapes) =>
        [
            .. Positions.Join(
                Scenario.Drones,
                real => real.Drone,
                drone => drone.Id,
                (real, drone) => ShapeOf(real, drone, shapes)
            ),
        ];

    private Shape ShapeOf(RealPosition real, Drone drone, MapShapes shapes)
    {
        var color = DroneColor.Of(Scenario, drone.Id);
        var at = shapes.LatLon(real.Position);
        var age = real.AgeSeconds(Minute);
        return new Shape(
            drone.Id,
            drone.Label,
            color.Fill,
            color.Ink,
            at[0],
            at[1],
            Display.Age(age),
            age <= FreshSeconds,
            real.IsFlying
        );
    }

    /// <summary>js/types.d.ts holds the other side.</summary>
    internal sealed record Shape(
        string Id,
        string Label,
        string Color,
        string Ink,
        double Lat,
        double Lon,
        string Age,
        bool IsFresh,
        bool IsFlying
    );
}
