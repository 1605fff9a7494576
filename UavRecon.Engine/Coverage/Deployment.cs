namespace UavRecon.Engine.Coverage;

/// <summary>
/// What a fleet can serve from a set of open centers. A center counts only if a drone can get to it: by ferry flights
/// from its base, or, for a drone with no base, by being placed in that group of linked centers from the start.
/// </summary>
internal sealed class Deployment
{
    private readonly ModelReach[] models;

    public Deployment(ModelReach[] models, int sites, IReadOnlyList<int> open)
    {
        this.models = models;
        Served = new BitSet(sites);
        Manned = [.. models.Select(_ => new List<int>())];
        SpareDrones = [.. models.Select(model => model.FreeDrones)];

        var unmanned = new List<Group>();
        foreach (var group in models.Index().SelectMany(model => Groups(model.Index, open, sites)))
        {
            var bases = models[group.Model].Bases;
            if (bases.Any(ends => group.Centers.Contains(ends.Start) && group.Centers.Contains(ends.End)))
            {
                Man(group);
            }
            else
            {
                unmanned.Add(group);
            }
        }

        PlaceFreeDrones(unmanned);
        ServedCount = Served.Count;
    }

    public BitSet Served { get; }

    public int ServedCount { get; }

    /// <summary>For each model, the open centers that its drones get to.</summary>
    public List<int>[] Manned { get; }

    /// <summary>For each model, the drones with no base that no group of centers needs yet.</summary>
    public int[] SpareDrones { get; }

    private void PlaceFreeDrones(List<Group> unmanned)
    {
        while (true)
        {
            var possible = unmanned.Where(group => SpareDrones[group.Model] > 0);
            var best = possible.MaxBy(group => group.Serves.CountBeyond(Served));
            if (best is null || best.Serves.CountBeyond(Served) == 0)
            {
                return;
            }

            SpareDrones[best.Model]--;
            Man(best);
        }
    }

    private void Man(Group group)
    {
        Manned[group.Model].AddRange(group.Centers);
        Served.UnionWith(group.Serves);
    }

    private IEnumerable<Group> Groups(int model, IReadOnlyList<int> open, int sites)
    {
        var reach = models[model];
        var left = open.ToList();
        while (left.Count > 0)
        {
            var group = new Group(model, [left[^1]], new BitSet(sites));
            left.RemoveAt(left.Count - 1);
            for (var i = 0; i < group.Centers.Count; i++)
            {
                var ferries = reach.Ferries[group.Centers[i]];
                group.Serves.UnionWith(reach.Serves[group.Centers[i]]);
                group.Centers.AddRange(left.FindAll(ferries.Contains));
                left.RemoveAll(ferries.Contains);
            }

            yield return group;
        }
    }

    /// <summary>Centers that one model can ferry between.</summary>
    private sealed record Group(int Model, List<int> Centers, BitSet Serves);
}
