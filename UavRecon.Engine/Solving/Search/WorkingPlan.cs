using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>
/// The plan that one thread is changing: linked routes, in which a site moves in constant time, and every change
/// can be taken back. Swaps stay where they were until they are placed anew.
/// </summary>
internal sealed class WorkingPlan
{
    /// <summary>No site, or no drone.</summary>
    public const int None = -1;

    private readonly Problem problem;
    private readonly RouteWriter writer;
    private readonly int[] siteBuffer;
    private readonly double[] handicapOf;

    // By site, one place on, so that the first stands for none.
    private readonly int[] priorityOrHighest;
    private readonly int[] priorityOrLowest;

    public WorkingPlan(Problem problem)
    {
        this.problem = problem;
        siteBuffer = new int[problem.SiteCount];
        handicapOf = new double[problem.SiteCount];
        priorityOrHighest = [int.MaxValue, .. problem.Priority];
        priorityOrLowest = [int.MinValue, .. problem.Priority];
        Visits = new Journal<Visit>(problem.SiteCount);
        Tours = new Journal<Tour>(problem.Drones.Length);
        BatteryUsed = new Journal<double>(problem.SiteCount + problem.Drones.Length);
        writer = new RouteWriter(problem, this);
        Load([.. problem.Drones.Select(_ => Array.Empty<int>())], urgentDeadline: 0);
    }

    /// <summary>By site.</summary>
    public Journal<Visit> Visits { get; }

    /// <summary>By drone.</summary>
    public Journal<Tour> Tours { get; }

    /// <summary>
    /// Battery minutes of each sortie. A drone's first sortie is numbered after the sites; a later one by its first
    /// site.
    /// </summary>
    public Journal<double> BatteryUsed { get; }

    /// <summary><see cref="None"/> for a site that is on none of the routes.</summary>
    public static int[] DroneOfEachSite(Problem problem, int[][] routes)
    {
        var droneOf = new int[problem.SiteCount];
        Array.Fill(droneOf, None);
        foreach (var (drone, route) in routes.Index())
        {
            foreach (var site in route)
            {
                droneOf[site] = drone;
            }
        }

        return droneOf;
    }

    /// <summary>Whether the moves since the last commit have put every site back where it was.</summary>
    public bool IsUnchanged()
    {
        var changed = Visits.Changed;
        for (var i = 0; i < changed.Length; i++)
        {
            ref readonly var now = ref Visits.Items[changed[i]];
            ref readonly var before = ref Visits.Before(i);
            if (now.Next != before.Next || now.Drone != before.Drone)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Replaces every route, drops all handicaps, and commits.</summary>
    public void Load(int[][] routes, double urgentDeadline)
    {
        Array.Clear(handicapOf);
        Array.Fill(
            Visits.Items,
            new Visit
            {
                Drone = None,
                Previous = None,
                Next = None,
            }
        );
        for (var drone = 0; drone < routes.Length; drone++)
        {
            if (!SetRoute(drone, routes[drone], urgentDeadline))
            {
                throw new InvalidOperationException("A route cannot be flown.");
            }
        }

        Commit();
    }

    /// <summary>For a site on a route, between two moves. It cannot be taken back.</summary>
    public void SetHandicap(int site, double minutes)
    {
        Tours.Items[Visits.Items[site].Drone].Handicap += minutes - handicapOf[site];
        handicapOf[site] = minutes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> SitesOf(int drone, int[] buffer)
    {
        var visits = Visits.Items;
        var count = 0;
        for (var site = Tours.Items[drone].First; site != None; site = visits[site].Next)
        {
            buffer[count] = site;
            count++;
        }

        return buffer.AsSpan(0, count);
    }

    /// <summary>A copy of each drone's sites.</summary>
    public int[][] Routes() => [.. problem.Drones.Select((_, drone) => SitesOf(drone, siteBuffer).ToArray())];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int site)
    {
        ref var visit = ref Visits.Edit(site);
        ref var tour = ref Tours.Edit(visit.Drone);
        var kind = problem.Drones[visit.Drone];
        var model = kind.Model;
        var shortcut = model.Travel.Minutes(visit.From, visit.To);
        var untilInspected = visit.InMinutes + model.Inspection[site];
        var saved = untilInspected + visit.OutMinutes - shortcut;
        var emptiesSortie = !problem.IsSite(visit.From) && !problem.IsSite(visit.To);
        BatteryUsed.Edit(visit.Sortie) -= saved + model.ExtraDrain(site);
        tour.Landing -= emptiesSortie ? saved + model.Swap : saved;
        if (IsUrgent(site))
        {
            tour.Urgent -= IsUrgent(visit.Next) ? saved : untilInspected;
        }

        Link(ref tour, visit.Previous, visit.Next);
        SetLeg(visit.From, visit.To, shortcut);
        visit.Drone = None;
        tour.Count--;
        tour.Handicap -= handicapOf[site];
        if (tour.Count == 0)
        {
            Reset(ref tour, kind.IdleLanding);
        }
    }

    /// <summary>Puts a site right before or after one that is on a route, in the same sortie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int site, int beside, bool after)
    {
        ref readonly var host = ref Visits.Items[beside];
        var previous = after ? beside : host.Previous;
        var next = after ? host.Next : beside;
        var from = after ? beside : host.From;
        var to = after ? host.To : beside;
        var replacedLeg = after ? host.OutMinutes : host.InMinutes;
        var model = problem.Drones[host.Drone].Model;

        ref var tour = ref Tours.Edit(host.Drone);
        ref var visit = ref Visits.Edit(site);
        visit.Drone = host.Drone;
        visit.Sortie = host.Sortie;
        Link(ref tour, previous, site);
        Link(ref tour, site, next);
        SetLeg(from, site, model.Travel.MinutesInto(from, site));
        SetLeg(site, to, model.Travel.Minutes(site, to));

        var untilInspected = visit.InMinutes + model.Inspection[site];
        var added = untilInspected + visit.OutMinutes - replacedLeg;
        BatteryUsed.Edit(visit.Sortie) += added + model.ExtraDrain(site);
        tour.Count++;
        tour.Handicap += handicapOf[site];
        tour.Landing += added;
        if (IsUrgent(site))
        {
            tour.Urgent += IsUrgent(next) ? added : untilInspected;
        }
    }

    /// <summary>Gives a drone these sites, with its swaps placed exactly. False if it cannot fly them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool SetRoute(int drone, ReadOnlySpan<int> sites, double urgentDeadline)
    {
        ref var tour = ref Tours.Edit(drone);
        Reset(ref tour, landing: 0);
        tour.Count = sites.Length;
        foreach (var site in sites)
        {
            tour.Handicap += handicapOf[site];
        }

        return writer.Write(drone, sites, urgentDeadline);
    }

    /// <summary>Places a changed route's swaps anew, and so makes its landing exact. False if none will do.</summary>
    public bool PlaceSwaps(int drone, double urgentDeadline) =>
        FitsOneBattery(drone) || writer.Rewrite(drone, urgentDeadline);

    /// <summary>
    /// Places its swaps anew, and makes exact all that the costs watch. If none will do, its landing is infinite.
    /// </summary>
    public void Price(int drone, in CostFunction costs)
    {
        if (costs.WatchesUrgent || !FitsOneBattery(drone))
        {
            writer.Rewrite(drone, costs.UrgentDeadline);
        }
    }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUrgent(int site) => site != None && problem.IsUrgent(site);

    /// <summary>Its index in <see cref="BatteryUsed"/>.</summary>
    public int FirstSortieOf(int drone) => problem.SiteCount + drone;

    /// <summary>That of the site before a visit. Above all others if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PriorityBefore(in Visit visit) => priorityOrHighest[visit.Previous + 1];

    /// <summary>That of the site after a visit. Below all others if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PriorityAfter(in Visit visit) => priorityOrLowest[visit.Next + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reset(ref Tour tour, double landing) =>
        tour = new Tour
        {
            First = None,
            Last = None,
            Landing = landing,
        };

    /// <summary>Then no swap can help, and the running totals are already exact.</summary>
    private bool FitsOneBattery(int drone)
    {
        ref readonly var tour = ref Tours.Items[drone];
        if (tour.Count == 0)
        {
            return true;
        }

        var battery = problem.Drones[drone].Model.Battery;
        return !tour.HasSwaps && BatteryUsed.Items[FirstSortieOf(drone)] <= battery - Score.Tolerance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(ref Tour tour, int previous, int next)
    {
        if (previous == None)
        {
            tour.First = next;
        }
        else
        {
            Visits.Edit(previous).Next = next;
        }

        if (next == None)
        {
            tour.Last = previous;
        }
        else
        {
            Visits.Edit(next).Previous = previous;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLeg(int from, int to, double minutes)
    {
        if (problem.IsSite(from))
        {
            ref var visit = ref Visits.Edit(from);
            visit.To = to;
            visit.OutMinutes = minutes;
        }

        if (problem.IsSite(to))
        {
            ref var visit = ref Visits.Edit(to);
            visit.From = from;
            visit.InMinutes = minutes;
        }
    }
}
