using UavRecon.Engine.Flight;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>A short part of a lane. A drone's work, and a sortie, can end only where one does.</summary>
/// <param name="Lane">The index of its lane, among those of all surveys.</param>
internal sealed record LanePart(Survey Survey, int Lane, Position[] Path, double Km)
{
    // Parts must be short against a battery, for the ground at the edge of reach, and against a drone's work.
    private const int LeastInABattery = 20;
    private const int WantedForADrone = 120;
    private const double ShortestKm = 0.05;
    private const int MostParts = 12_000;

    /// <summary>In the order of the lanes, less the parts that are plainly out of everyone's reach.</summary>
    public static List<LanePart> AllOf(Scenario scenario, IReadOnlyList<Stretch> lanes)
    {
        var airspace = scenario.Airspace();
        var flights = scenario.Drones.Select(drone => SortieModel.Of(scenario, drone)).ToList();
        var partKm = PartKm(scenario, lanes.Sum(lane => airspace.Km(lane.Path)));

        var farthestKm = flights.Max(flight => flight.UsableBattery / flight.FastestPace);
        Spot[] centers = [.. scenario.CommandCenters.Select(center => airspace.Locate(center.Position))];
        var parts = CutAll(partKm);
        return parts.Count <= MostParts ? parts : CutAll(partKm * parts.Count / MostParts);

        List<LanePart> CutAll(double km) =>
            [.. lanes.SelectMany((lane, index) => Cut(lane, index, km, airspace)).Where(IsNearACenter)];

        bool IsNearACenter(LanePart part)
        {
            var spot = airspace.Locate(part.Path[0]);
            return centers.Any(center => center.ChordTo(spot) <= farthestKm);
        }
    }

    /// <summary>About how many there will be, without laying any lane.</summary>
    public static double About(Scenario scenario)
    {
        var km = scenario
            .Surveys.Select(survey => SurveyGround.Of(scenario, survey))
            .Sum(ground => ground.KmToCover(ground.ToFly));
        return Math.Min(MostParts, km / PartKm(scenario, km));
    }

    public Position[] PathFlown(bool isReversed) => isReversed ? [.. Enumerable.Reverse(Path)] : Path;

    private static double PartKm(Scenario scenario, double allKm)
    {
        var forADroneKm = allKm / (WantedForADrone * scenario.Drones.Count);
        var forABatteryKm = scenario.Drones.Min(drone => SortieModel.Of(scenario, drone).RangeKm) / LeastInABattery;
        return Math.Max(ShortestKm, Math.Min(forADroneKm, forABatteryKm));
    }

    /// <summary>Parts are of equal length, and each keeps the lane's corners that fall in it.</summary>
    private static IEnumerable<LanePart> Cut(Stretch lane, int index, double mostKm, Airspace airspace)
    {
        var wholeKm = airspace.Km(lane.Path);
        var count = (int)Math.Ceiling(wholeKm / mostKm);
        var partKm = wholeKm / count;
        List<Position> path = [lane.Path[0]];
        var cuts = 1;
        var kmBefore = 0.0;
        foreach (var (from, to) in lane.Path.Zip(lane.Path.Skip(1)))
        {
            var km = airspace.StraightKm(from, to);
            while (cuts < count && cuts * partKm < kmBefore + km)
            {
                var cut = airspace.Between(from, to, ((cuts * partKm) - kmBefore) / km);
                yield return new LanePart(lane.Survey, index, [.. path, cut], partKm);
                path = [cut];
                cuts++;
            }

            path.Add(to);
            kmBefore += km;
        }

        yield return new LanePart(lane.Survey, index, [.. path], partKm);
    }
}
