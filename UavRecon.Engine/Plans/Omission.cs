using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>
/// What a plan leaves out, where the fleet cannot serve everything. The highest priority at which two plans differ
/// decides: the lesser omission has fewer people at that priority, or else fewer sites.
/// </summary>
internal sealed record Omission
{
    // Highest priority first.
    private readonly Loss[] losses;

    /// <summary>A site that lacks any of its pieces is left out, and counts once.</summary>
    public Omission(IEnumerable<Site> leftOut)
    {
        var classes = leftOut.DistinctBy(site => site.PieceOf ?? site.Id).GroupBy(site => site.Priority);
        losses = [.. classes.Select(LossOf).OrderDescending()];
    }

    public bool IsNone => losses.Length == 0;

    public static Omission Of(CheckedPlan plan) => new(plan.Unserved.Select(unserved => unserved.Site));

    /// <summary>Negative if the first is the lesser.</summary>
    public static int Compare(Omission one, Omission other) => one.losses.AsSpan().SequenceCompareTo(other.losses);

    public bool Equals(Omission? other) => other is not null && Compare(this, other) == 0;

    public override int GetHashCode() => losses.FirstOrDefault().GetHashCode();

    private static Loss LossOf(IGrouping<int, Site> sites) =>
        new(sites.Key, sites.Sum(site => (long)site.TrappedPeople), sites.Count());

    private readonly record struct Loss(int Priority, long People, int Sites) : IComparable<Loss>
    {
        public int CompareTo(Loss other) =>
            (Priority, People, Sites).CompareTo((other.Priority, other.People, other.Sites));
    }
}
