using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>The way from where a drone was reported to be, back to its route.</summary>
internal sealed class Approach
{
    private readonly SortieModel flight;
    private readonly TimedLeg leg;

    /// <summary>Straight, where the zones leave no way: a report may put a drone inside one.</summary>
    public Approach(Airborne from, Place stop, SortieModel flight)
    {
        // At its flight height it is under way already, and need not gather speed.
        this.flight = from.HeightMetres is null ? flight.WithoutBraking() : flight;
        var path = flight.Path(from.Position, stop.Position) ?? [from.Position, stop.Position];
        leg = new TimedLeg(this.flight, from, stop, path, startMinute: 0);
    }

    public double Minutes => leg.Minutes;

    /// <summary>With no climb or landing: the least that a drone can have taken.</summary>
    public static double MinutesBetween(Position from, Position to, SortieModel flight) =>
        new Approach(new Airborne(from, 0), new Airborne(to, 0), flight.OverFlatGround()).Minutes;

    public Airborne PlaceAt(double minutesToGo) =>
        SortieMoment.PlaceOn(leg.Track, Math.Max(0, Minutes - minutesToGo), flight);
}
