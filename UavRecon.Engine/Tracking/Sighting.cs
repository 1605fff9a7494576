using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Tracking;

/// <summary>One point of a drone's real track.</summary>
/// <param name="Second">On its source's own clock, which times a stay better than a radio link's arrivals do.</param>
/// <param name="Position">Longitude and latitude, until it is placed in a mission.</param>
public sealed record Sighting(double Second, Position Position)
{
    private const double MostMetres = 20_000;

    /// <summary>On the mission's clock.</summary>
    public double Minute { get; init; }

    /// <summary>Above its take-off.</summary>
    public double? HeightMetres { get; init; }

    /// <summary>Above sea level, which satellites give far less exactly.</summary>
    public double? AltitudeMetres { get; init; }

    public double? BatteryPercent { get; init; }

    /// <summary>Where the autopilot says so itself.</summary>
    public bool? IsFlying { get; init; }

    /// <summary>Whichever height it has. Only differences between these mean anything.</summary>
    internal double? Level => HeightMetres ?? AltitudeMetres;

    /// <summary>
    /// Without values that cannot be true. Null if it has no place: a receiver with no fix says 0° N, 0° E.
    /// </summary>
    public Sighting? IfPlausible()
    {
        var isOnEarth = Math.Abs(Position.X) <= 180 && Math.Abs(Position.Y) <= 90;
        return isOnEarth && Position != default && double.IsFinite(Second) ? WithPlausibleValues() : null;
    }

    /// <summary>In the scenario's coordinates, at that minute of its mission.</summary>
    public Sighting Placed(Placing placing, double minute) =>
        this with
        {
            Position = placing.FromLonLat(Position),
            Minute = minute,
        };

    private Sighting WithPlausibleValues() =>
        this with
        {
            HeightMetres = HeightMetres is >= -MostMetres and <= MostMetres ? HeightMetres : null,
            AltitudeMetres = AltitudeMetres is >= -MostMetres and <= MostMetres ? AltitudeMetres : null,
            BatteryPercent = BatteryPercent is >= 0 and <= 100 ? BatteryPercent : null,
        };
}
