namespace UavRecon.Engine.Flight;

/// <summary>
/// What a part of a sortie takes: minutes on the clock, and battery, counted in minutes of level flight.
/// </summary>
internal readonly record struct Cost(double Minutes, double Battery)
{
    public static Cost OfFlying(double minutes) => new(minutes, minutes);
}
