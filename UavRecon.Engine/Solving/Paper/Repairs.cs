namespace UavRecon.Engine.Solving.Paper;

/// <summary>The paper's three repairs (section 3.2.3), which turn a drone's sites into a route that it can fly.</summary>
internal sealed class Repairs(Problem problem, Rng rng)
{
    /// <summary>Repair 1. A route whose priority rises somewhere is sorted, with equal priorities in random order.</summary>
    public void SortByPriority(int[] sites)
    {
        for (var i = 1; i < sites.Length; i++)
        {
            if (problem.Priority[sites[i]] > problem.Priority[sites[i - 1]])
            {
                rng.Shuffle(sites.AsSpan());
                sites.OrderByDescending(site => problem.Priority[site]).ToArray().CopyTo(sites, 0);
                return;
            }
        }
    }

    /// <summary>
    /// Repairs 2 and 3, and the decoding of section 3.2.2: starts and ends at the nearest centers, and swaps at the nearest
    /// center before any site that the battery could not also land from. Returns the minute of the last landing.
    /// </summary>
    public double AddCenters(DroneKind kind, int[] sites, List<int>? stops = null)
    {
        if (sites.Length == 0 || !Array.TrueForAll(sites, site => kind.CanServe[site]))
        {
            return sites.Length == 0 ? 0 : double.PositiveInfinity;
        }

        var (model, firstCenter) = (kind.Model, problem.SiteCount);
        var (at, minute, used) = (firstCenter + model.TakeOffs[sites[0]][0].Center, kind.Start.Minute, 0.0);
        stops?.Add(at);
        foreach (var site in sites)
        {
            if (!Fits(site))
            {
                var (center, home) = model.Landings[at][0];
                (at, used, minute) = (firstCenter + center, 0, minute + home + model.Swap);
                stops?.Add(at);

                // The paper is silent on a site out of range of that center. The drone ferries to the site's nearest one.
                for (
                    var target = Fits(site) ? center : model.TakeOffs[site][0].Center;
                    center != target;
                    stops?.Add(at)
                )
                {
                    var next = model.NextFerryStop(center, target);
                    minute += model.Turnaround(center, next) - model.Swap;
                    (center, at) = (next, firstCenter + next);
                }
            }

            var step = model.Travel.Minutes(at, site) + model.Inspection[site];
            (at, used, minute) = (site, used + step, minute + step);
            stops?.Add(site);
        }

        stops?.Add(firstCenter + model.Landings[at][0].Center);
        return minute + model.NearestLanding[at];

        bool Fits(int site) =>
            used + model.Travel.Minutes(at, site) + model.Inspection[site] + model.NearestLanding[site]
            <= model.Battery + (Score.Tolerance / 1e5);
    }
}
