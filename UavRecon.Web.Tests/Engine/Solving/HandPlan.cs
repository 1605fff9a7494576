using UavRecon.Engine.Solving.Search;

namespace UavRecon.Web.Tests.Engine.Solving;

/// <summary>A working plan that is written and read by ids: "a b | c" gives a and b to f1, and c to f2.</summary>
internal sealed class HandPlan
{
    private readonly List<string> ids;

    public HandPlan(Scenario scenario, string routes = "")
    {
        ids = [.. scenario.Sites.Select(site => site.Id), .. scenario.CommandCenters.Select(center => center.Id)];
        Problem = new Problem(scenario);
        Plan = new WorkingPlan(Problem);
        Plan.Load([.. routes.Split('|').Select(Places)], double.PositiveInfinity);
    }

    public Problem Problem { get; }

    public WorkingPlan Plan { get; }

    public string Routes => string.Join(" | ", Plan.Routes().Select(Ids)).Trim();

    /// <summary>What a random move gives with each of many seeds.</summary>
    public static List<T> Outcomes<T>(int seeds, Func<Rng, T> move) =>
        [.. Enumerable.Range(1, seeds).Select(seed => move(new Rng(seed)))];

    /// <summary>Each expected outcome occurs, and no other.</summary>
    public static void AssertOutcomes(string[] expected, IEnumerable<string> outcomes) =>
        Assert.Equal(expected.Order(StringComparer.Ordinal), outcomes.Distinct().Order(StringComparer.Ordinal));

    public int Place(string id) => ids.IndexOf(id);

    public int[] Places(string listed) => [.. listed.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Place)];

    public string Ids(IEnumerable<int> places) => string.Join(' ', places.Select(place => ids[place]));
}
