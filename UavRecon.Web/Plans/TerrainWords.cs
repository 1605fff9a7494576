namespace UavRecon.Web.Plans;

/// <summary>What a plan or a scenario knows of the ground, for screens and the command.</summary>
internal static class TerrainWords
{
    private const int MostNamed = 3;

    /// <summary>The files under the plan, and then what must be said of them or of their lack.</summary>
    public static List<string> Lines(TerrainUse use) =>
        use.Files.Count == 0 ? [.. use.Notes] : [Text.TerrainUsed.With(Some(use.Files)), .. use.Notes];

    /// <summary>In a few words, where there is no room for <see cref="Lines"/>.</summary>
    public static string Label(TerrainUse use) =>
        use is { Cover: TerrainCover.Whole, Notes.Count: > 0 } ? Text.TerrainWithCautions : Display.NameOf(use.Cover);

    /// <summary>A CSS class.</summary>
    public static string Kind(TerrainUse use)
    {
        if (use.Cover == TerrainCover.Partial)
        {
            return "bad";
        }

        return use.Notes.Count > 0 ? "warn" : "";
    }

    /// <summary>For work that ends in no one plan. Empty if the ground is known at every place.</summary>
    public static string[] Cautions(Scenario scenario)
    {
        var lacking = PlacesWithoutGround(scenario);
        if (lacking.Count == scenario.CommandCenters.Count + scenario.Sites.Count + scenario.Surveys.Count)
        {
            return [Text.TerrainUnderNoPlace];
        }

        var names = lacking.ConvertAll(place => place.Label);
        return names.Count == 0 ? [] : [Text.TerrainMissingAtPlaces.With(names.Count, Some(names))];
    }

    /// <summary>A survey is among them if the ground is not known at one of its corners.</summary>
    public static List<ScenarioRecord> PlacesWithoutGround(Scenario scenario)
    {
        var placing = new Placing(scenario);
        var terrain = placing.IsOnEarth ? scenario.Terrain : null;
        var places = scenario.CommandCenters.Concat<Place>(scenario.Sites);
        bool LacksGround(Position position) => terrain?.GroundMetres(placing.ToLonLat(position)) is null;

        var surveys = scenario.Surveys.Where(survey => survey.Corners.Any(LacksGround));
        return [.. places.Where(place => LacksGround(place.Position)), .. surveys];
    }

    private static string Some(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? ", …" : "");
}
