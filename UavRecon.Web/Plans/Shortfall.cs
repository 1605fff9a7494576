namespace UavRecon.Web.Plans;

/// <summary>The sites that a plan leaves out, and the people at them.</summary>
public readonly record struct Shortfall(int Sites, long People)
{
    public bool IsAny => Sites > 0;

    public string Words => WithPeople(Text.LeavesOut.With(Sites), People);

    /// <summary>
    /// A count of 0 is not given: most lists that have it never counted, and it would read as "nobody there".
    /// </summary>
    public static string WithPeople(string sites, long people) =>
        people > 0 ? Text.WithPeople.With(sites, people) : sites;

    public static Shortfall Of(CheckedPlan plan) => new(plan.Unserved.Count, plan.PeopleUnserved);
}
