namespace UavRecon.Engine.Solving.Surveying;

/// <summary>The changes that the search tries on a roster. None adds or drops work.</summary>
internal sealed class RosterMoves(WorkBoard board, Roster roster, Rng rng)
{
    private const int MostRuined = 6;
    private const int LevellingRounds = 2;

    private readonly JobInserter inserter = new(board, roster, rng);
    private readonly Borders borders = new(board, roster);
    private readonly List<Job> removed = [];

    /// <summary>One move, at a job drawn by chance. False if it is given up.</summary>
    public bool TryOne(RosterCost cost)
    {
        if (AnyJobOf(LaterOfTwo()) is not { } slot)
        {
            return false;
        }

        inserter.Reset(cost);
        var draw = rng.NextDouble();
        if (board.IsSite(roster.At(slot).Start))
        {
            return draw switch
            {
                < 0.85 => RuinAndRecreate(slot) && (rng.Chance(0.9) || Level()),
                < 0.95 => Reverse(slot),
                _ => TradeTails(slot) && Level(),
            };
        }

        return draw switch
        {
            < 0.55 => ShiftBorders(slot),
            < 0.65 => Reverse(slot) && (rng.Chance(0.5) || Level()),
            < 0.77 => CutOff(slot) && Level(),
            < 0.85 => MoveWhole(slot) && Level(),
            < 0.96 => Trade(slot) && Level(),
            _ => TradeTails(slot) && Level(),
        };
    }

    private int LaterOfTwo()
    {
        var (one, other) = (rng.Next(board.DroneCount), rng.Next(board.DroneCount));
        return roster.CommittedTimeOf(one).Landing >= roster.CommittedTimeOf(other).Landing ? one : other;
    }

    /// <summary>A patch is drawn oftener than its number suggests, since it has far more ways to change.</summary>
    private Slot? AnyJobOf(int drone)
    {
        var jobs = roster.JobsOf(drone);
        if (jobs.Count == 0)
        {
            return null;
        }

        var index = rng.Next(jobs.Count);
        if (rng.Chance(0.3))
        {
            var nextPatch = jobs.FindIndex(index, job => !board.IsSite(job.Start));
            index = nextPatch < 0 ? index : nextPatch;
        }

        return new Slot(drone, index);
    }

    /// <summary>From 1 to so many, with small numbers the likeliest.</summary>
    private int SomeOf(int most) => Math.Min(most, (int)Math.Pow(most + 1, rng.NextDouble()));

    /// <summary>Passed on along the sweep, work can get past a drone whose batteries are full.</summary>
    private bool ShiftBorders(Slot slot)
    {
        var isUpwards = rng.Chance(0.5);
        var size = roster.At(slot).Count;
        var parts = rng.Chance(0.04) ? size : SomeOf(size);
        var taker = borders.HandOn(slot, isUpwards, parts);
        var hasMoved = taker is not null;
        while (taker is { } giver && rng.Chance(0.4))
        {
            taker = borders.HandOn(giver, isUpwards, parts);
        }

        return hasMoved;
    }

    private bool Reverse(Slot slot)
    {
        var jobs = roster.Edit(slot.Drone);
        var priority = board.PriorityOf(jobs[slot.Index]);
        var inClass = jobs.Skip(slot.Index).TakeWhile(job => board.PriorityOf(job) == priority).Count();
        var count = SomeOf(inClass);
        jobs.Reverse(slot.Index, count);
        for (var index = slot.Index; index < slot.Index + count; index++)
        {
            jobs[index] = board.IsSite(jobs[index].Start) ? jobs[index] : jobs[index].Reversed();
        }

        return true;
    }

    /// <summary>One end of a patch becomes a patch of its own, on any drone.</summary>
    private bool CutOff(Slot slot)
    {
        var patch = roster.At(slot);
        if (patch.Count < 2)
        {
            return false;
        }

        var (kept, cutOff) = patch.CutBefore(patch.Start + 1 + rng.Next(patch.Count - 1));
        if (rng.Chance(0.5))
        {
            (kept, cutOff) = (cutOff, kept);
        }

        roster.Edit(slot.Drone)[slot.Index] = kept;
        return inserter.InsertOn(EarlierOfTwo(), cutOff);
    }

    private int EarlierOfTwo()
    {
        var (one, other) = (rng.Next(board.DroneCount), rng.Next(board.DroneCount));
        return roster.CommittedTimeOf(one).Landing <= roster.CommittedTimeOf(other).Landing ? one : other;
    }

    private bool MoveWhole(Slot slot) =>
        inserter.InsertOn(rng.Chance(0.3) ? slot.Drone : EarlierOfTwo(), inserter.Remove(slot));

    private bool Trade(Slot slot)
    {
        var drawn = rng.Chance(0.5)
            ? borders.Beyond(roster.At(slot), rng.Chance(0.5))
            : AnyJobOf(rng.Next(board.DroneCount));
        if (drawn is not { } other || other.Drone == slot.Drone)
        {
            return false;
        }

        var given = inserter.Remove(slot);
        var taken = inserter.Remove(other);
        return inserter.InsertOn(other.Drone, given) && inserter.InsertOn(slot.Drone, taken);
    }

    /// <summary>Two drones trade all their jobs from one priority down.</summary>
    private bool TradeTails(Slot slot)
    {
        var other = rng.Next(board.DroneCount);
        if (other == slot.Drone)
        {
            return false;
        }

        var priority = board.PriorityOf(roster.At(slot));
        var given = TakeTail(slot.Drone, priority);
        var taken = TakeTail(other, priority);
        roster.Edit(other).AddRange(given);
        roster.Edit(slot.Drone).AddRange(taken);
        return true;
    }

    private List<Job> TakeTail(int drone, int priority)
    {
        var tail = roster.JobsOf(drone).FindAll(job => board.PriorityOf(job) <= priority);
        roster.Edit(drone).RemoveRange(roster.JobsOf(drone).Count - tail.Count, tail.Count);
        return tail;
    }

    /// <summary>Takes out a site and some near it, and puts them back one by one.</summary>
    private bool RuinAndRecreate(Slot slot)
    {
        removed.Clear();
        removed.Add(inserter.Remove(slot));
        var neighbours = board.Points.Neighbours.OwnClass[removed[0].Start] ?? [];
        foreach (var neighbour in neighbours.Take(SomeOf(MostRuined) - 1))
        {
            if (roster.Find(neighbour.Site) is { } near)
            {
                removed.Add(inserter.Remove(near));
            }
        }

        rng.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(removed));
        return removed.TrueForAll(inserter.InsertNearby);
    }

    /// <summary>A large change pays only once the patches round it have made room. Always true, to chain on.</summary>
    private bool Level()
    {
        for (var round = 0; round < LevellingRounds; round++)
        {
            foreach (var drone in roster.Changed.Take(2).ToList())
            {
                borders.Level(drone);
            }
        }

        return true;
    }
}
