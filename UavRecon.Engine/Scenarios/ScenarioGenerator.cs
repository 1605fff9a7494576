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
        if (scenario.Sites.Count == 0)
        {
            throw new BadInputException([new Fault("", "sites", Messages.NeedsSite)]);
        }

        var faults = new List<Fault>();
        new RecordRules(faults, "").Between("sites", sites, scenario.Sites.Count, Limits.Sites);
        BadInputException.ThrowIfAny(faults);

        var rng = new Rng(seed);
        var (southWest, northEast) = BoxRoundSites(scenario);
        var grown = scenario.Sites.ToList();
        foreach (var id in FreshIds.ForPlaces(scenario).Take(sites - scenario.Sites.Count))
        {
            var x = rng.Between(southWest.X, northEast.X);
            var y = rng.Between(southWest.Y, northEast.Y);
            grown.Add(RandomSite(id, Rounded(x, y, scenario.Coordinates), rng));
        }

        return scenario with
        {
            Sites = grown,
        };
    }

    internal static Site RandomSite(string id, Position position, Rng rng)
    {
        var baseMinutes = rng.Pick(BaseMinutes);
        var priority = 1 + rng.Next(3);
        var trappedPeople = 3 + rng.Next(10);
        return new Site(id, position, baseMinutes, priority, trappedPeople);
    }

    private static (Position SouthWest, Position NorthEast) BoxRoundSites(Scenario scenario)
    {
        var xs = scenario.Sites.Select(site => site.Position.X).ToList();
        var ys = scenario.Sites.Select(site => site.Position.Y).ToList();
        if (scenario.Coordinates == Coordinates.Wgs84)
        {
            // Measured from the first site, so that a box may span the 180th meridian.
            var anchor = xs[0];
            xs = [.. xs.Select(x => anchor + Math.IEEERemainder(x - anchor, 360))];
        }

        return (new Position(xs.Min(), ys.Min()), new Position(xs.Max(), ys.Max()));
    }

    private static Position Rounded(double x, double y, Coordinates coordinates)
    {
        if (coordinates == Coordinates.Wgs84)
        {
            return new Position(Math.Round(Math.IEEERemainder(x, 360), 6), Math.Round(y, 6));
        }

        return new Position(Math.Round(x, 3), Math.Round(y, 3));
    }
}
