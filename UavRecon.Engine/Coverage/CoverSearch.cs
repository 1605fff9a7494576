namespace UavRecon.Engine.Coverage;

/// <summary>
/// Chooses few candidates that serve the most sites. It adds greedily, each center with the relays that drones need to
/// get there, and then again and again drops a few neighbours and adds anew. Centers are numbered: those that exist,
/// then the candidates.
/// </summary>
internal sealed class CoverSearch(CoverMap map, int mostAdded, CancellationToken cancel)
{
    private const int None = -1;
    private const int MostRounds = 2_000;
    private const int LeastRounds = 30;

    // In words of bit sets read. Counted and not timed, so that a proposal can be repeated.
    private const double Effort = 1e8;

    // How much of its gain a candidate may lose by chance, which lets a round find what the greedy order misses.
    private const double Noise = 0.3;

    // A drone placed far off cannot help the others, so of two equal centers the linked one wins.
    private const double UnlinkedWorth = 0.9;

    private readonly Rng rng = new(1);

    public List<int> Run()
    {
        var best = Prune(Grow([], noise: 0));
        var served = map.Deploy(best).ServedCount;
        var wordsPerScan =
            (double)map.Models.Length * map.Centers.Length * (map.Centers.Length + map.Sites.Length) / 64;
        var rounds = Math.Clamp(Effort / Math.Max(1, wordsPerScan), LeastRounds, MostRounds);
        for (var round = 0; round < rounds && best.Count > 0; round++)
        {
            cancel.ThrowIfCancellationRequested();
            var trial = Prune(Grow(WithoutNeighbours(best), Noise));
            var trialServed = map.Deploy(trial).ServedCount;
            if (trialServed > served || (trialServed == served && trial.Count <= best.Count))
            {
                best = trial;
                served = trialServed;
            }
        }

        return best;
    }

    private List<int> WithoutNeighbours(List<int> added)
    {
        var seed = map.CenterSpots[rng.Pick(added)];
        var dropped = 1 + rng.Next(4);
        return [.. added.OrderBy(center => seed.ChordTo(map.CenterSpots[center])).Skip(dropped)];
    }

    private List<int> Grow(List<int> added, double noise)
    {
        var deployment = map.Deploy(added);
        while (added.Count < mostAdded && deployment.ServedCount < map.Servable)
        {
            cancel.ThrowIfCancellationRequested();
            var offers = map.Models.Select((_, model) => BestOffer(model, added, deployment, noise));
            List<int> grown = [.. added, .. offers.MaxBy(offer => offer.Worth).Centers];
            var next = map.Deploy(grown);
            if (next.ServedCount <= deployment.ServedCount)
            {
                break;
            }

            added = grown;
            deployment = next;
        }

        return added;
    }

    /// <summary>The centers to add for one model that serve the most new sites each.</summary>
    private (double Worth, List<int> Centers) BestOffer(int model, List<int> added, Deployment deployment, double noise)
    {
        var reach = map.Models[model];
        var isOpen = map.OpenSet(added);
        var (newCenters, cameFrom) = FerryTree(reach, deployment.Manned[model], isOpen);
        var hasSpareDrone = deployment.SpareDrones[model] > 0;
        var bestWorth = 0.0;
        var best = None;
        var bestIsLinked = false;
        for (var center = 0; center < map.Centers.Length; center++)
        {
            var gain = reach.Serves[center].CountBeyond(deployment.Served);
            if (gain == 0)
            {
                continue;
            }

            var canLink = newCenters[center] > 0 && newCenters[center] <= mostAdded - added.Count;
            var linked = canLink ? (double)gain / newCenters[center] : 0;
            var unlinked = hasSpareDrone && !isOpen.Contains(center) ? UnlinkedWorth * gain : 0;
            var worth = Math.Max(linked, unlinked) * (1 - (noise * rng.NextDouble()));
            if (worth > bestWorth)
            {
                bestWorth = worth;
                best = center;
                bestIsLinked = linked >= unlinked;
            }
        }

        var chain = new List<int>();
        for (var center = best; center != None; center = bestIsLinked ? cameFrom[center] : None)
        {
            if (!isOpen.Contains(center))
            {
                chain.Add(center);
            }
        }

        return (bestWorth, chain);
    }

    /// <summary>
    /// For each center, the fewest new ones on a ferry chain to it, itself included; 0 if there is no chain.
    /// </summary>
    private (int[] NewCenters, int[] CameFrom) FerryTree(ModelReach reach, List<int> manned, BitSet isOpen)
    {
        var newCenters = new int[map.Centers.Length];
        var cameFrom = new int[map.Centers.Length];
        var seen = new BitSet(map.Centers.Length);
        var waiting = new PriorityQueue<int, int>();
        foreach (var center in manned)
        {
            cameFrom[center] = None;
            seen.Add(center);
            waiting.Enqueue(center, 0);
        }

        var found = new List<int>();
        while (waiting.TryDequeue(out var from, out var count))
        {
            found.Clear();
            reach.Ferries[from].ListBeyond(seen, found);
            foreach (var to in found)
            {
                seen.Add(to);
                cameFrom[to] = from;
                newCenters[to] = isOpen.Contains(to) ? count : count + 1;
                waiting.Enqueue(to, newCenters[to]);
            }
        }

        return (newCenters, cameFrom);
    }

    /// <summary>Drops each center that no site needs, the oldest first.</summary>
    private List<int> Prune(List<int> added)
    {
        var served = map.Deploy(added).ServedCount;
        foreach (var center in added.ToList())
        {
            var others = added.FindAll(other => other != center);
            if (map.Deploy(others).ServedCount >= served)
            {
                added = others;
            }
        }

        return added;
    }
}
