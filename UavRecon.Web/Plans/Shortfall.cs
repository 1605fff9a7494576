namespace UavRecon.Web.Plans;

/// <summary>What a plan leaves out: sites, the people at them, and ground.</summary>
public readonly record struct Shortfall(int Sites, long People)
{
    /// <summary>What it leaves uncovered of its surveys.</summary>
    public GroundSize Ground { get; init; }

    public bool IsAny => Sites > 0 || Ground.IsAny;

    public string Words => WithGround(Sites > 0 ? WithPeople(Text.LeavesOut.With(Sites), People) : null);

    /// <summary>What is said of the sites, if anything, and then the ground, if there is any.</summary>
    public string WithGround(string? sites)
    {
        var ground = Ground.IsAny ? Text.LeavesUncovered.With(Ground.Words) : null;
        return string.Join(" · ", new[] { sites, ground }.OfType<string>());
    }

    /// <summary>
    /// A count of 0 is not given: most lists that have it never counted, and it would read as "nobody there".
    /// </summary>
    public static string WithPeople(string sites, long people) =>
        people > 0 ? Text.WithPeople.With(sites, people) : sites;

    public static Shortfall Of(CheckedPlan plan) =>
        new(plan.Unserved.Count, plan.PeopleUnserved) { Ground = GroundSize.Uncovered(plan.Surveys) };
}
