using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>A site's links. From and To are the places flown from and to: the sites beside it, or the centers of a swap.</summary>
internal struct Visit
{
    public int Drone,
        Previous,
        Next,
        From,
        To,
        Sortie;
    public double InMinutes,
        OutMinutes;
}

/// <summary>A route's totals. They are exact after <see cref="WorkingPlan.Price"/>, and estimates while sites come and go.</summary>
internal struct Tour
{
    public int First,
        Last,
        Count;
    public bool HasSwaps;
    public double Landing,
        Urgent,
        LandingBias;

    /// <summary>The landing as the tariff sees it. See <see cref="KindBalancer"/>.</summary>
    public readonly double BiasedLanding => Landing + LandingBias;
}

/// <summary>
/// The plan that one thread is changing: linked routes, in which a site moves in constant time, and every change
/// can be taken back. Swaps stay where they were until the route is priced.
/// </summary>
internal sealed class WorkingPlan
{
    public const int None = -1;

    private readonly Problem problem;
    private readonly SwapPlacer placer;
    private readonly int[] order;

    public WorkingPlan(Problem problem)
    {
        this.problem = problem;
        placer = new SwapPlacer(problem);
        order = new int[problem.SiteCount];
        Visits = new Journal<Visit>(problem.SiteCount);
        Tours = new Journal<Tour>(problem.Drones.Length);
        BatteryUsed = new Journal<double>(problem.SiteCount + problem.Drones.Length);
        Load([.. problem.Drones.Select(_ => Array.Empty<int>())], default);
    }

    public Journal<Visit> Visits { get; }

    public Journal<Tour> Tours { get; }

    /// <summary>Battery minutes of each sortie. A drone's first sortie is numbered after the sites; a later one by its first site.</summary>
    public Journal<double> BatteryUsed { get; }

    /// <summary>Whether the moves since the last commit have put every site back where it was.</summary>
    public bool IsUnchanged
    {
        get
        {
            var changed = Visits.Changed;
            for (var i = 0; i < changed.Length; i++)
            {
                if (
                    Visits.Items[changed[i]].Next != Visits.Before(i).Next
                    || Visits.Items[changed[i]].Drone != Visits.Before(i).Drone
                )
                {
                    return false;
                }
            }

            return true;
        }
    }

    public void Load(int[][] routes, double urgentDeadline)
    {
        Array.Fill(Visits.Items, new Visit { Drone = None });
        for (var drone = 0; drone < routes.Length; drone++)
        {
            SetRoute(drone, routes[drone], urgentDeadline);
        }

        Commit();
    }

    public Span<int> SitesOf(int drone, int[] buffer)
    {
        var (visits, count) = (Visits.Items, 0);
        for (var site = Tours.Items[drone].First; site != None; site = visits[site].Next)
        {
            buffer[count++] = site;
        }

        return buffer.AsSpan(0, count);
    }

    public int[][] Routes() => [.. problem.Drones.Select((_, drone) => SitesOf(drone, order).ToArray())];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int site)
    {
        ref var visit = ref Visits.Edit(site);
        ref var tour = ref Tours.Edit(visit.Drone);
        var model = problem.Drones[visit.Drone].Model;
        var alone = !problem.IsSite(visit.From) && !problem.IsSite(visit.To);
        var bridge = model.Travel.Minutes(visit.From, visit.To);
        var saved = visit.InMinutes + model.Inspection[site] + visit.OutMinutes - bridge;
        BatteryUsed.Edit(visit.Sortie) -= saved;
        tour.Landing -= alone ? saved + model.Swap : saved;
        tour.Urgent -=
            problem.Priority[site] != problem.TopPriority ? 0
            : IsUrgent(visit.Next) ? saved
            : visit.InMinutes + model.Inspection[site];
        Link(ref tour, visit.Previous, visit.Next);
        Join(visit.From, visit.To, bridge);
        if (--tour.Count == 0)
        {
            tour = new Tour
            {
                First = None,
                Last = None,
                Landing = problem.Drones[visit.Drone].IdleLanding,
                LandingBias = tour.LandingBias,
            };
        }

        visit.Drone = None;
    }

    /// <summary>Puts a site right before or after one that is on a route, in the same sortie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int site, int beside, bool after)
    {
        ref readonly var host = ref Visits.Items[beside];
        ref var tour = ref Tours.Edit(host.Drone);
        ref var visit = ref Visits.Edit(site);
        var model = problem.Drones[host.Drone].Model;
        var (previous, next, from, to, bridge) = after
            ? (beside, host.Next, beside, host.To, host.OutMinutes)
            : (host.Previous, beside, host.From, beside, host.InMinutes);
        (visit.Drone, visit.Sortie) = (host.Drone, host.Sortie);
        Link(ref tour, previous, site);
        Link(ref tour, site, next);
        Join(from, site, model.Travel.MinutesInto(from, site));
        Join(site, to, model.Travel.Minutes(site, to));
        var added = visit.InMinutes + model.Inspection[site] + visit.OutMinutes - bridge;
        BatteryUsed.Edit(visit.Sortie) += added;
        tour.Landing += added;
        tour.Urgent +=
            problem.Priority[site] != problem.TopPriority ? 0
            : IsUrgent(next) ? added
            : visit.InMinutes + model.Inspection[site];
        tour.Count++;
    }

    /// <summary>Gives a drone these sites, with its swaps placed exactly. False if it cannot fly them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool SetRoute(int drone, ReadOnlySpan<int> sites, double urgentDeadline)
    {
        var kind = problem.Drones[drone];
        ref var tour = ref Tours.Edit(drone);
        tour = new Tour
        {
            First = None,
            Last = None,
            Count = sites.Length,
            Landing = placer.Place(kind, sites, urgentDeadline),
            Urgent = placer.UrgentMinute,
            LandingBias = tour.LandingBias,
        };
        if (sites.IsEmpty || double.IsInfinity(tour.Landing))
        {
            return sites.IsEmpty;
        }

        (tour.First, tour.Last) = (sites[0], sites[^1]);
        var stopovers = placer.Stopovers();
        var fliesOn = stopovers[0].TakeOff == SwapPlacer.None;
        tour.HasSwaps =
            stopovers.Length > 2
            || (kind.IsAirborne && !fliesOn)
            || stopovers[0].Landing != stopovers[0].TakeOff
            || stopovers[^1].Landing != stopovers[^1].TakeOff;
        for (var k = 1; k < stopovers.Length; k++)
        {
            var (first, end) = (stopovers[k - 1].Position, stopovers[k].Position);
            var from =
                k == 1 && (fliesOn || kind.Start.Place == problem.AnyCenter)
                    ? kind.Start.Place
                    : problem.SiteCount + stopovers[k - 1].TakeOff;
            var landing =
                end == sites.Length && kind.EndPlace == problem.AnyCenter
                    ? problem.AnyCenter
                    : problem.SiteCount + stopovers[k].Landing;
            var sortie = k == 1 ? problem.SiteCount + drone : sites[first];
            var leg = kind.Model.Travel.Minutes(from, sites[first]);
            var load = leg + (k == 1 && fliesOn ? kind.Start.UsedMinutes : 0);
            for (var i = first; i < end; from = sites[i++])
            {
                ref var visit = ref Visits.Edit(sites[i]);
                (visit.Drone, visit.Sortie, visit.From, visit.InMinutes) = (drone, sortie, from, leg);
                (visit.Previous, visit.Next) = (
                    i == 0 ? None : sites[i - 1],
                    i == sites.Length - 1 ? None : sites[i + 1]
                );
                visit.To = i == end - 1 ? landing : sites[i + 1];
                visit.OutMinutes = leg = kind.Model.Travel.Minutes(sites[i], visit.To);
                load += kind.Model.Inspection[sites[i]] + leg;
            }

            BatteryUsed.Edit(sortie) = load;
        }

        return true;
    }

    /// <summary>Makes a changed route's totals exact, without moving its swaps yet.</summary>
    public void Price(int drone, in CostFunction goal)
    {
        if (goal.WatchesUrgent || !FitsOneBattery(drone))
        {
            ref var tour = ref Tours.Edit(drone);
            tour.Landing = placer.Place(problem.Drones[drone], SitesOf(drone, order), goal.UrgentDeadline);
            tour.Urgent = placer.UrgentMinute;
        }
    }

    /// <summary>Places a changed route's swaps anew. False if it cannot be flown.</summary>
    public bool PlaceSwaps(int drone, double urgentDeadline) =>
        FitsOneBattery(drone) || SetRoute(drone, SitesOf(drone, order), urgentDeadline);

    public void Commit()
    {
        Visits.Commit();
        Tours.Commit();
        BatteryUsed.Commit();
    }

    public void RollBack()
    {
        Visits.RollBack();
        Tours.RollBack();
        BatteryUsed.RollBack();
    }

    public bool IsUrgent(int site) => site != None && problem.Priority[site] == problem.TopPriority;

    /// <summary>Then no swap can help, and the running totals are already exact.</summary>
    private bool FitsOneBattery(int drone) =>
        Tours.Items[drone].Count == 0
        || (
            !Tours.Items[drone].HasSwaps
            && BatteryUsed.Items[problem.SiteCount + drone] <= problem.Drones[drone].Model.Battery - Score.Tolerance
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(ref Tour tour, int previous, int next)
    {
        (previous == None ? ref tour.First : ref Visits.Edit(previous).Next) = next;
        (next == None ? ref tour.Last : ref Visits.Edit(next).Previous) = previous;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(int from, int to, double minutes)
    {
        if (problem.IsSite(from))
        {
            ref var visit = ref Visits.Edit(from);
            (visit.To, visit.OutMinutes) = (to, minutes);
        }

        if (problem.IsSite(to))
        {
            ref var visit = ref Visits.Edit(to);
            (visit.From, visit.InMinutes) = (from, minutes);
        }
    }
}
