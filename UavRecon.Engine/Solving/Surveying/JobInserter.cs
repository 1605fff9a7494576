namespace UavRecon.Engine.Solving.Surveying;

/// <summary>Puts a job where its detour looks cheapest, in the better direction. It knows nothing of swaps.</summary>
internal sealed class JobInserter(WorkBoard board, Roster roster, Rng rng)
{
    private const int NeighboursTried = 8;
    private const double BlinkChance = 0.05;

    // The landings as the insertions so far are thought to have moved them.
    private readonly double[] landings = new double[board.DroneCount];

    private RosterCost? cost;
    private Choice best;

    /// <summary>Before each move.</summary>
    public void Reset(RosterCost? present)
    {
        cost = present;
        for (var drone = 0; drone < landings.Length; drone++)
        {
            landings[drone] = roster.CommittedTimeOf(drone).Landing;
        }
    }

    public Job Remove(Slot slot)
    {
        var job = roster.At(slot);
        roster.Edit(slot.Drone).RemoveAt(slot.Index);
        landings[slot.Drone] -= Math.Min(landings[slot.Drone], Delay(slot, job));
        return job;
    }

    /// <summary>
    /// A visit goes beside work that is near it, or on a drone drawn by chance. False if it fits nowhere.
    /// </summary>
    public bool InsertNearby(Job job)
    {
        best = Choice.None;
        var neighbours = board.Points.Neighbours;
        var entry = board.EntryOf(job);
        TryBeside(job, neighbours.OwnClass[entry]);
        TryBeside(job, neighbours.OtherClasses[entry]);
        TryGapsOf(rng.Next(board.DroneCount), job);
        return Apply();
    }

    /// <summary>False if the drone cannot fly it.</summary>
    public bool InsertOn(int drone, Job job)
    {
        best = Choice.None;
        TryGapsOf(drone, job);
        return Apply();
    }

    private bool Apply()
    {
        if (best == Choice.None)
        {
            return false;
        }

        var (drone, index) = best.Gap;
        var jobs = roster.Edit(drone);
        if (best.CutBefore is { } item)
        {
            var (first, second) = jobs[index - 1].CutBefore(item);
            jobs[index - 1] = first;
            jobs.Insert(index, second);
        }

        jobs.Insert(index, best.Job);
        landings[drone] += best.Delay;
        return true;
    }

    private void TryBeside(Job job, Neighbour[]? neighbours)
    {
        foreach (var neighbour in neighbours.AsSpan(0, Math.Min(NeighboursTried, neighbours?.Length ?? 0)))
        {
            if (board.ItemAt(neighbour.Site) is not { } item || roster.Find(item) is not { } slot)
            {
                continue;
            }

            if (!rng.Chance(BlinkChance) && CanFly(slot.Drone, job))
            {
                var (firstGap, lastGap) = GapsFor(slot.Drone, job);
                TryGap(slot with { Index = Math.Clamp(slot.Index, firstGap, lastGap) }, job);
                TryGap(slot with { Index = Math.Clamp(slot.Index + 1, firstGap, lastGap) }, job);
                TryWithin(slot, item, job);
            }
        }
    }

    private void TryGapsOf(int drone, Job job)
    {
        if (!CanFly(drone, job))
        {
            return;
        }

        var (firstGap, lastGap) = GapsFor(drone, job);
        for (var index = firstGap; index <= lastGap; index++)
        {
            TryGap(new Slot(drone, index), job);
        }
    }

    private bool CanFly(int drone, Job job) => board.CanFly(drone, job.Start, job.Share);

    /// <summary>Those that keep the route's priorities from rising.</summary>
    private (int First, int Last) GapsFor(int drone, Job job)
    {
        var jobs = roster.JobsOf(drone);
        var priority = board.PriorityOf(job);
        var first = 0;
        while (first < jobs.Count && board.PriorityOf(jobs[first]) > priority)
        {
            first++;
        }

        var last = first;
        while (last < jobs.Count && board.PriorityOf(jobs[last]) == priority)
        {
            last++;
        }

        return (first, last);
    }

    private void TryGap(Slot gap, Job job)
    {
        Offer(new Choice(gap, job, CutBefore: null, Delay(gap, job)));
        if (!board.IsSite(job.Start))
        {
            Offer(new Choice(gap, job.Reversed(), CutBefore: null, Delay(gap, job.Reversed())));
        }
    }

    /// <summary>A site beside a lane is inspected on the way along it.</summary>
    private void TryWithin(Slot slot, int item, Job visit)
    {
        var host = roster.At(slot);
        if (item == host.Start || !board.IsSite(visit.Start) || board.PriorityOf(host) != board.PriorityOf(visit))
        {
            return;
        }

        var (first, second) = host.CutBefore(item);
        var restart = board.CostsOf(slot.Drone).OfPart(item, host.IsReversed).Restart;
        var delay = restart + Delay(slot.Drone, board.ExitOf(first), visit, board.EntryOf(second));
        Offer(new Choice(slot with { Index = slot.Index + 1 }, visit, item, delay));
    }

    private void Offer(Choice choice)
    {
        var landing = landings[choice.Gap.Drone];
        var rise = cost is null ? choice.Delay : cost.OfLanding(landing + choice.Delay) - cost.OfLanding(landing);
        if (rise < best.Rise)
        {
            best = choice with { Rise = rise };
        }
    }

    private double Delay(Slot gap, Job job)
    {
        var kind = board.Points.Drones[gap.Drone];
        var jobs = roster.JobsOf(gap.Drone);
        var from = gap.Index == 0 ? kind.Start.Place : board.ExitOf(jobs[gap.Index - 1]);
        var to = gap.Index == jobs.Count ? kind.EndPlace : board.EntryOf(jobs[gap.Index]);
        if (jobs.Count > 0)
        {
            return Delay(gap.Drone, from, job, to);
        }

        return kind.Start.Minute + MinutesBy(gap.Drone, from, job, to) - kind.IdleLanding;
    }

    private double Delay(int drone, int from, Job job, int to)
    {
        var direct = board.Points.Drones[drone].Model.Travel.Minutes(from, to);
        return MinutesBy(drone, from, job, to) - (double.IsFinite(direct) ? direct : 0);
    }

    private double MinutesBy(int drone, int from, Job job, int to)
    {
        var travel = board.Points.Drones[drone].Model.Travel;
        var there = travel.Minutes(from, board.EntryOf(job));
        return there + board.CostsOf(drone).MinutesOf(job) + travel.Minutes(board.ExitOf(job), to);
    }

    /// <param name="CutBefore">The item at which the job before the gap is cut in two, to put this one between.</param>
    private readonly record struct Choice(Slot Gap, Job Job, int? CutBefore, double Delay)
    {
        public static readonly Choice None = new() { Rise = double.PositiveInfinity };

        public double Rise { get; init; }
    }
}
