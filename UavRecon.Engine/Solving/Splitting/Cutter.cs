using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Splitting;

/// <summary>Decides where a scenario's inspections are cut.</summary>
internal sealed class Cutter
{
    // A first cut fills a sortie with about so many pieces, so that other models and other sites can have a part.
    private const int PiecesPerSortie = 4;

    // Past this the search gains less from finer pieces than it loses by their number.
    private const int AmplePieces = 600;

    private readonly Scenario scenario;
    private readonly Dictionary<string, Site> sites;
    private readonly Dictionary<string, ShareLimits> limits = [];

    public Cutter(Scenario scenario, CancellationToken cancel)
    {
        this.scenario = scenario;
        sites = scenario.Sites.ToDictionary(site => site.Id);
        var reach = new Reach(scenario);
        var flights = reach.UnlikeDrones.Select(drone => SortieModel.Of(scenario, drone)).ToList();
        foreach (var site in scenario.Sites)
        {
            cancel.ThrowIfCancellationRequested();
            var isLongEnough = flights.Any(flight => ShareLimits.SmallestShare(flight.Inspection(site).Minutes) < 1);
            var isInZone = scenario.Airspace().Detours?.OutlookAt(site.Position) is { Region: null };
            if (
                isLongEnough
                && !isInZone
                && ShareLimits.Of(site, reach) is { Most: > 1, FitsInShares: true } siteLimits
            )
            {
                limits[site.Id] = siteLimits;
            }
        }
    }

    /// <summary>The sites in reach whose inspection makes two shares of a minute, or more.</summary>
    public IEnumerable<Site> Splittable => scenario.Sites.Where(site => limits.ContainsKey(site.Id));

    public bool MustBeSplit(Site site) => limits.TryGetValue(site.Id, out var siteLimits) && !siteLimits.FitsWhole;

    public double SmallestShare(Site site) => limits.TryGetValue(site.Id, out var siteLimits) ? siteLimits.Smallest : 1;

    /// <summary>
    /// Cuts only what no sortie can hold, and keeps the shares of an earlier plan as far as they still fit.
    /// </summary>
    /// <exception cref="BadInputException">It takes more visits than a plan may have.</exception>
    public (Pieces Pieces, Plan Start) AsNeeded(Plan? earlier)
    {
        var fewestExtra = Splittable.Sum(site => EvenCut(site, 1, perSortie: 1).Count - 1);
        var visits = scenario.Sites.Count + fewestExtra;
        if (visits > Limits.Visits)
        {
            var message = Messages.TooManyVisits.With(visits, Limits.Visits);
            throw new BadInputException([new Fault("", "maxInspectionMinutes", message)]);
        }

        var perSortie = Math.Clamp(AmplePieces / Math.Max(1, 2 * fewestExtra), 1, PiecesPerSortie);
        return Cut(
            earlier ?? new Plan([]),
            planned: (site, share) => Fits(site, share) ? [share] : EvenCut(site, share, perSortie),
            unplanned: (site, share) => Fits(site, share) ? [share] : EvenCut(site, share, perSortie)
        );
    }

    /// <summary>
    /// Cuts each visit to the chosen sites into pieces that about double in size, so that a search can hand on almost
    /// any part of it. A site that the plan lacks is cut as finely as can be, for the drones that are near it.
    /// </summary>
    public (Pieces Pieces, Plan Start) Anew(CheckedPlan plan, HashSet<Site> chosen, Rng rng)
    {
        var visits = plan.Routes.Sum(route => route.Sites.Count(chosen.Contains));
        var mostEach = Math.Max(1, AmplePieces / Math.Max(1, visits));
        return Cut(
            plan.ToPlan(),
            planned: (site, share) => chosen.Contains(site) ? DoublingCut(site, share, mostEach, rng) : [share],
            unplanned: (site, share) => EvenCut(site, share, 2 * PiecesPerSortie)
        );
    }

    private bool Fits(Site site, double share) => !MustBeSplit(site) || share <= limits[site.Id].Largest;

    private (Pieces Pieces, Plan Start) Cut(
        Plan plan,
        Func<Site, double, List<double>> planned,
        Func<Site, double, List<double>> unplanned
    )
    {
        var pieces = new Pieces(scenario);
        var left = scenario.Sites.ToDictionary(site => site.Id, _ => 1.0);
        var routes = new List<Route>();
        foreach (var route in plan.Routes)
        {
            var ids = new List<string>();
            foreach (var (index, id) in route.Stops.Index())
            {
                if (!sites.TryGetValue(id, out var site) || left[id] == 0)
                {
                    continue;
                }

                var share = ShareToKeep(site, route.Shares?.ElementAtOrDefault(index) ?? 1, left[id]);
                if (share > 0)
                {
                    left[id] -= share;
                    ids.AddRange(planned(site, share).Select(part => pieces.Add(site, part)));
                }
            }

            routes.Add(new Route(route.Drone, ids));
        }

        foreach (var site in scenario.Sites.Where(site => left[site.Id] > 0))
        {
            unplanned(site, left[site.Id]).ForEach(part => pieces.Add(site, part));
        }

        return (pieces, new Plan(routes));
    }

    /// <summary>The last share of a site takes all that is left, so that rounding leaves no sliver.</summary>
    private double ShareToKeep(Site site, double share, double left)
    {
        var leavesSliver = left - share < SmallestShare(site) - InspectionTally.Tolerance;
        var isLast = left - share < InspectionTally.Tolerance;
        if (isLast || (leavesSliver && !limits.ContainsKey(site.Id)))
        {
            return left;
        }

        return Math.Max(0, share);
    }

    private List<double> EvenCut(Site site, double share, int perSortie)
    {
        if (!limits.TryGetValue(site.Id, out var siteLimits))
        {
            return [share];
        }

        var sorties = (int)Math.Ceiling(share / siteLimits.Largest);
        var most = (int)((share / siteLimits.Smallest) + 1e-9);
        var count = Math.Max(sorties, Math.Min(sorties * perSortie, most));
        return [.. Enumerable.Repeat(share / count, count)];
    }

    private List<double> DoublingCut(Site site, double share, int most, Rng rng)
    {
        var smallest = SmallestShare(site);
        var parts = new List<double>();
        var rest = share;
        var next = Math.Max(smallest, share / Math.Pow(2, most)) * rng.Between(1, 2);
        while (parts.Count < most - 1 && rest - next >= smallest)
        {
            parts.Add(next);
            rest -= next;
            next = Math.Min(next * rng.Between(1.5, 2.5), Math.Max(smallest, rest / 2));
        }

        parts.Add(rest);
        return parts;
    }
}
