using UavRecon.Engine.Catalogue;

namespace UavRecon.Web.Scenarios;

/// <summary>A made-up flood of a size met in real work: 300 sites in twelve villages along a river.</summary>
internal static class FloodSample
{
    private const int KmDecimals = 3;

    // Sites wind outwards from a village's middle by this angle, as the seeds of a sunflower do.
    private const double GoldenAngle = 2.399963;
    private const double KmBetweenSites = 0.13;
    private const double StretchAlongRiver = 1.5;

    // One site in so many is of the highest priority, and one in so many of the middle one.
    private const int MostUrgentEvery = 19;
    private const int UrgentEvery = 5;

    private static readonly (double X, double Y, int Sites)[] Villages =
    [
        (-9.5, 3.4, 18),
        (-7.6, 0.6, 27),
        (-5.4, 3.9, 14),
        (-4.2, -1.6, 33),
        (-1.9, 2.3, 22),
        (0.3, -0.4, 58),
        (-0.8, -4.1, 16),
        (3.4, 3.0, 24),
        (4.6, -3.6, 29),
        (6.9, 1.3, 20),
        (8.3, -2.2, 26),
        (10.2, -4.6, 13),
    ];

    public static Scenario Create()
    {
        var places = new Scenario
        {
            Name = Text.FloodSampleName,
            Coordinates = Coordinates.LocalKm,

            // Approximate, since there are no such villages there.
            Origin = new Origin(Lat: 35.3, Lon: 114.75, Approximate: true),
            ReservePercent = 20,
            SplitInspections = true,
            CommandCenters =
            [
                Center("1", -7.2, 2.5),
                Center("2", -2.1, -2.0),
                Center("3", 2.4, 1.2),
                Center("4", 7.2, -3.7),
            ],
            Sites = Sites(),
            NoFlyZones = [Airstrip()],
        };
        return places
            .AddDrones(AircraftCatalogue.Find("dji-mavic-3t")!.Model, count: 5)
            .AddDrones(AircraftCatalogue.Find("dji-matrice-30t")!.Model, count: 3);
    }

    private static CommandCenter Center(string id, double x, double y) => new(id, new Position(x, y));

    private static NoFlyZone Airstrip() =>
        new("z1", [new(2.6, -0.3), new(5.4, 0.2), new(5.7, -1.3), new(2.9, -1.9)]) { Name = Text.FloodSampleZone };

    private static List<Site> Sites()
    {
        var sites = new List<Site>();
        foreach (var (village, name) in Villages.Zip(Text.FloodSampleVillages.Split(',')))
        {
            for (var house = 1; house <= village.Sites; house++)
            {
                var number = sites.Count + 1;
                var position = Around(village.X, village.Y, house);
                var site = new Site($"s{number}", position, BaseMinutes: 0.5, PriorityOf(number), PeopleAt(number));
                sites.Add(site with { Name = $"{name} {house}" });
            }
        }

        return sites;
    }

    private static Position Around(double x, double y, int house)
    {
        var km = KmBetweenSites * Math.Sqrt(house);
        var (north, east) = Math.SinCos(GoldenAngle * house);
        return new Position(
            Math.Round(x + (StretchAlongRiver * km * east), KmDecimals),
            Math.Round(y + (km * north), KmDecimals)
        );
    }

    private static int PriorityOf(int number)
    {
        if (number % MostUrgentEvery == 0)
        {
            return 3;
        }

        return number % UrgentEvery == 0 ? 2 : 1;
    }

    /// <summary>Up to two people, and three more for each step of priority.</summary>
    private static int PeopleAt(int number) => (number % 3) + (3 * (PriorityOf(number) - 1));
}
