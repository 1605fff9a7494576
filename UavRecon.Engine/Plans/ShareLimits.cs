using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>How finely and how coarsely one site's inspection can be shared among a fleet's sorties.</summary>
/// <param name="Smallest">The share that takes a minute on the model that inspects fastest.</param>
/// <param name="Largest">The most that one sortie of the best-placed drone can do; 0 if no drone gets there.</param>
internal readonly record struct ShareLimits(double Smallest, double Largest)
{
    /// <summary>A shorter hover shows a pilot nothing, and is not worth a stop.</summary>
    public const double ShortestShareMinutes = 1;

    private const double Rounding = 1e-9;

    /// <summary>The most shares that the inspection can be cut into.</summary>
    public int Most => Math.Max(1, (int)((1 / Smallest) + Rounding));

    public bool FitsWhole => Largest >= 1;

    public bool FitsInShares => Largest * Most >= 1;

    public static ShareLimits Of(Site site, Reach reach)
    {
        var inspections = reach.UnlikeDrones.Select(drone => (drone, Cost: reach.FlightOf(drone).Inspection(site)));
        var largest = 0.0;
        double? quickestOfAll = null;
        double? quickestOfAble = null;

        // Quickest first, so that nothing is left to learn once a drone can do it all.
        foreach (var (drone, inspection) in inspections.OrderBy(each => each.Cost.Minutes))
        {
            var fitting = Math.Min(1, reach.Room(site, drone) / Math.Max(inspection.Battery, Rounding));
            quickestOfAll ??= inspection.Minutes;
            if (fitting == 1 || fitting * inspection.Minutes >= ShortestShareMinutes)
            {
                quickestOfAble ??= inspection.Minutes;
                largest = Math.Max(largest, fitting);
            }

            if (largest == 1)
            {
                break;
            }
        }

        // A model that cannot get there does not limit the others.
        return new ShareLimits(SmallestShare(quickestOfAble ?? quickestOfAll ?? 0), largest);
    }

    /// <summary>1 for an inspection that is too short to split.</summary>
    public static double SmallestShare(double inspectionMinutes)
    {
        if (inspectionMinutes < 2 * ShortestShareMinutes)
        {
            return 1;
        }

        return Math.Max(ShortestShareMinutes / inspectionMinutes, 1.0 / Limits.SharesOfOneSite);
    }
}
