using UavRecon.Engine.Flight;

namespace UavRecon.Web.Tests.Support;

/// <summary>
/// The optimum of a tiny scenario, by trying every sortie from every center. It shares no code with the solvers.
/// </summary>
internal static class BruteForce
{
    /// <summary>
    /// The most sites that can be served, and the earliest last landing among plans that serve so many.
    /// </summary>
    public static (int Served, double Makespan) Solve(Scenario scenario)
    {
        var sets = 1 << scenario.Sites.Count;
        var best = Enumerable.Range(0, sets).Select(set => set == 0 ? 0 : double.PositiveInfinity).ToArray();
        foreach (var alone in scenario.Drones.Select(drone => Alone(scenario, drone)))
        {
            var before = best;
            best =
            [
                .. Enumerable
                    .Range(0, sets)
                    .Select(set =>
                        Enumerable
                            .Range(0, sets)
                            .Where(own => (own & set) == own)
                            .Min(own => Math.Max(alone[own], before[set ^ own]))
                    ),
            ];
        }

        return best.Index()
            .Where(entry => double.IsFinite(entry.Item))
            .Select(entry => (Served: int.PopCount(entry.Index), Makespan: entry.Item))
            .OrderByDescending(entry => entry.Served)
            .ThenBy(entry => entry.Makespan)
            .First();
    }

    /// <summary>One drone's earliest last landing for each set of sites.</summary>
    private static double[] Alone(Scenario scenario, Drone drone)
    {
        var (model, sites, centers) = (scenario.ModelOf(drone), scenario.Sites, scenario.CommandCenters);
        Place[] places = [.. sites, .. centers];
        var fly = places
            .Select(a => places.Select(b => SortieModel.Of(scenario, drone).Leg(a, b).Minutes).ToArray())
            .ToArray();
        var finish = Enumerable
            .Range(0, 1 << sites.Count)
            .Select(set => set == 0 ? 0 : double.PositiveInfinity)
            .ToArray();
        var (open, settled) = (new PriorityQueue<(int Set, int Place), double>(), new HashSet<(int, int)>());
        open.EnqueueRange(
            centers
                .Index()
                .Where(center => (drone.StartCenter ?? center.Item.Id) == center.Item.Id)
                .Select(center => (0, sites.Count + center.Index)),
            drone.AvailableFromMinutes
        );
        while (open.TryDequeue(out var state, out var takeOff))
        {
            if (settled.Add(state))
            {
                Extend(state.Set, state.Place, takeOff, 0);
            }
        }

        return finish;

        void Extend(int set, int at, double takeOff, double used)
        {
            for (var next = 0; next < places.Length; next++)
            {
                var then =
                    used + fly[at][next] + (next < sites.Count ? scenario.InspectionMinutes(sites[next], model) : 0);
                if (then > scenario.UsableMinutes(model) + 1e-9)
                {
                    continue;
                }

                if (next >= sites.Count)
                {
                    finish[set] =
                        (drone.EndCenter ?? places[next].Id) == places[next].Id
                            ? Math.Min(finish[set], takeOff + then)
                            : finish[set];
                    open.Enqueue((set, next), takeOff + then + model.SwapMinutes);
                }
                else if (
                    (set >> next & 1) == 0
                    && Enumerable
                        .Range(0, sites.Count)
                        .All(seen => (set >> seen & 1) == 0 || sites[seen].Priority >= sites[next].Priority)
                )
                {
                    Extend(set | (1 << next), next, takeOff, then);
                }
            }
        }
    }
}
