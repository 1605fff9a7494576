using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Scenarios;

/// <summary>Seeded practice scenarios, by the rules of the paper's section 4.1.</summary>
public static class ScenarioGenerator
{
    private static readonly double[] BaseMinutes = [0.5, 1, 2];

    /// <summary>
    /// Keeps the scenario's sites and adds random ones inside their bounding box, up to this many.
    /// With one seed, a smaller case is the start of a larger one.
    /// </summary>
    public static Scenario Grow(Scenario scenario, int sites, long seed)
    {
        var faults = new List<Fault>();
        new RecordRules(faults, "").Between("sites", sites, scenario.Sites.Count, Limits.Sites);
        BadInputException.ThrowIfAny(scenario.Sites.Count == 0 ? [new Fault("", "sites", Messages.NeedsSite)] : faults);

        var (rng, anchor) = (new Rng(seed), scenario.Sites[0].Position.X);
        var wraps = scenario.Coordinates == Coordinates.Wgs84;
        var xs = scenario
            .Sites.Select(site => wraps ? anchor + Math.IEEERemainder(site.Position.X - anchor, 360) : site.Position.X)
            .ToList();
        var (west, east, south, north) = (
            xs.Min(),
            xs.Max(),
            scenario.Sites.Min(site => site.Position.Y),
            scenario.Sites.Max(site => site.Position.Y)
        );
        var added = FreshIds
            .ForPlaces(scenario)
            .Take(sites - scenario.Sites.Count)
            .Select(id =>
            {
                var (x, y) = (rng.Between(west, east), rng.Between(south, north));
                return RandomSite(
                    id,
                    wraps
                        ? new Position(Math.Round(Math.IEEERemainder(x, 360), 6), Math.Round(y, 6))
                        : new Position(Math.Round(x, 3), Math.Round(y, 3)),
                    rng
                );
            });
        return scenario with { Sites = [.. scenario.Sites, .. added] };
    }

    internal static Site RandomSite(string id, Position position, Rng rng) =>
        new(id, position, rng.Pick(BaseMinutes), 1 + rng.Next(3), 3 + rng.Next(10));
}
