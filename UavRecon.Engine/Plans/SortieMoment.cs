using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Where a sortie that goes as planned stands at one minute.</summary>
/// <param name="Inspected">How much of the leg's inspection is done, from 0 to 1.</param>
internal sealed record SortieMoment(Leg Leg, Position Position, double BatteryUsed, double Inspected)
{
    public static SortieMoment Of(Sortie sortie, double minute, SortieModel flight)
    {
        var leg = sortie.Legs.FirstOrDefault(next => next.DoneMinute > minute) ?? sortie.Legs[^1];
        var inspected = 0.0;
        var batteryToGo = Cost.OfFlying(Math.Max(0, leg.ArrivalMinute - minute)).Battery;
        if (leg.To is Site site)
        {
            if (minute > leg.ArrivalMinute)
            {
                inspected = (minute - leg.ArrivalMinute) / (leg.DoneMinute - leg.ArrivalMinute);
            }

            batteryToGo += (1 - inspected) * flight.Inspection(site, leg.Share).Battery;
        }

        var batteryUsed = flight.BatteryUsedAt(leg.BatteryLeftPercent) - batteryToGo;
        return new SortieMoment(leg, PositionOn(leg, minute, flight), batteryUsed, inspected);
    }

    private static Position PositionOn(Leg leg, double minute, SortieModel flight)
    {
        foreach (var (from, to) in leg.Track.Zip(leg.Track.Skip(1)))
        {
            if (to.Minute > minute)
            {
                var share = (minute - from.Minute) / (to.Minute - from.Minute);
                return flight.Airspace.Between(from.Position, to.Position, share);
            }
        }

        return leg.Track[^1].Position;
    }
}
