using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>Jobs that every drone can fly, and what they leave out. The search only moves them.</summary>
internal sealed record Deal(Job[][] Jobs, Standing Standing, Omission Omission)
{
    public bool Beats(Deal other, Objective objective)
    {
        var byOmission = Omission.Compare(Omission, other.Omission);
        return byOmission == 0 ? Standing.Beats(other.Standing, objective) : byOmission < 0;
    }
}

/// <summary>Makes a deal of jobs that may not all be flyable, and adds the work that they lack.</summary>
internal sealed class Dealer
{
    private readonly WorkBoard board;
    private readonly Roster roster;
    private readonly JobInserter inserter;
    private readonly List<Job> looseVisits;
    private readonly HashSet<int> sitesLeftOut = [];

    private Dealer(WorkBoard board, List<Job> looseVisits)
    {
        this.board = board;
        this.looseVisits = looseVisits;
        roster = new Roster(board);
        inserter = new JobInserter(board, roster, new Rng(seed: 0));
    }

    private IEnumerable<int> LooseParts =>
        Enumerable.Range(board.SiteCount, board.Count - board.SiteCount).Where(item => roster.Find(item) is null);

    public static Deal Deal(WorkBoard board, List<Job>[] wanted, IEnumerable<Job> looseVisits)
    {
        var dealer = new Dealer(board, [.. looseVisits]);
        foreach (var (drone, jobs) in wanted.Index())
        {
            dealer.Give(drone, jobs);
        }

        List<Job> loose = [.. dealer.looseVisits, .. board.Runs(dealer.LooseParts)];
        foreach (var job in loose.OrderByDescending(board.PriorityOf))
        {
            dealer.AddAnywhere(job);
        }

        dealer.DropUnfinishedSites();
        return new Deal(dealer.roster.Copy(), Standing.Of(dealer.roster, board.DroneCount), dealer.Omission());
    }

    private void Give(int drone, List<Job> jobs)
    {
        roster.Edit(drone).AddRange(jobs);
        if (KeepIfFlyable(drone))
        {
            return;
        }

        foreach (var job in jobs.SelectMany(job => FlyableRuns(drone, job)))
        {
            roster.Edit(drone).Add(job);
            if (!KeepIfFlyable(drone) && board.IsSite(job.Start))
            {
                looseVisits.Add(job);
            }
        }
    }

    private List<Job> FlyableRuns(int drone, Job job) =>
        board.IsSite(job.Start)
            ? [job]
            : board.Runs(Enumerable.Range(job.Start, job.Count).Where(item => board.CanFly(drone, item)));

    private bool KeepIfFlyable(int drone)
    {
        var isFlyable = double.IsFinite(roster.TimeOf(drone).Landing);
        if (isFlyable)
        {
            roster.Commit();
        }
        else
        {
            roster.RollBack();
        }

        return isFlyable;
    }

    private void AddAnywhere(Job job)
    {
        if (board.IsSite(job.Start))
        {
            if (!DronesFor(job).Any(drone => TryToAdd(drone, job)))
            {
                sitesLeftOut.Add(job.Start);
            }

            return;
        }

        while (job.Count > 0)
        {
            job = job with { Start = job.Start + Math.Max(1, AddStartOf(job)) };
        }
    }

    /// <summary>Gives as much of its start as can be to one drone, and returns how many parts that is.</summary>
    private int AddStartOf(Job patch)
    {
        var offers = DronesFor(patch).Select(drone => (Drone: drone, Parts: FlyableParts(drone, patch)));
        foreach (var (drone, parts) in offers.OrderByDescending(offer => offer.Parts))
        {
            // Centers that are too far apart to ferry between may each serve some of it.
            for (var tried = parts; tried > 0; tried /= 2)
            {
                if (TryToAdd(drone, patch with { End = patch.Start + tried }))
                {
                    return tried;
                }
            }
        }

        return 0;
    }

    private int FlyableParts(int drone, Job patch) =>
        Enumerable.Range(patch.Start, patch.Count).TakeWhile(item => board.CanFly(drone, item)).Count();

    /// <summary>Those whose patches it lies beside, and then the earliest to land.</summary>
    private List<int> DronesFor(Job job)
    {
        var borders = new Borders(board, roster);
        int?[] beside = [borders.Beyond(job, isUpwards: true)?.Drone, borders.Beyond(job, isUpwards: false)?.Drone];
        var all = Enumerable.Range(0, board.DroneCount);
        return [.. all.OrderBy(drone => (!beside.Contains(drone), roster.CommittedTimeOf(drone).Landing))];
    }

    private bool TryToAdd(int drone, Job job)
    {
        inserter.Reset(present: null);
        return inserter.InsertOn(drone, job) && KeepIfFlyable(drone);
    }

    /// <summary>A site that lacks any of its shares is left out whole.</summary>
    private void DropUnfinishedSites()
    {
        for (var drone = 0; drone < board.DroneCount; drone++)
        {
            if (roster.JobsOf(drone).Exists(job => sitesLeftOut.Contains(job.Start)))
            {
                var rest = roster.JobsOf(drone).FindAll(job => !sitesLeftOut.Contains(job.Start));
                roster.Edit(drone).Clear();
                roster.Commit();
                Give(drone, rest);
            }
        }
    }

    /// <summary>Each part of a lane counts as a site without people.</summary>
    private Omission Omission()
    {
        var sites = board.Scenario.Sites.Where((_, site) => roster.Find(site) is null);
        var ids = FreshIds.ForPlaces(board.Scenario, "~");
        var parts = LooseParts.Zip(ids, (item, id) => new Site(id, default, 0, board.PartAt(item).Survey.Priority, 0));
        return new Omission(sites.Concat(parts));
    }
}
