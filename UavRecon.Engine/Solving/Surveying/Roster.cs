using System.Runtime.InteropServices;

namespace UavRecon.Engine.Solving.Surveying;

/// <param name="Urgent">When its last urgent site is inspected.</param>
/// <param name="StrayPatches">How many patches it has beyond one in each of its surveys.</param>
internal readonly record struct RouteTime(double Landing, double Urgent, int StrayPatches);

/// <summary>Where a job is in a roster.</summary>
internal readonly record struct Slot(int Drone, int Index);

/// <summary>
/// Each drone's jobs in order, as one thread changes them. Changes can be taken back until they are committed.
/// </summary>
internal sealed class Roster
{
    private const int None = -1;

    private readonly WorkBoard board;
    private readonly StepList stepList;
    private readonly StepSwapPlacer placer;
    private readonly List<Job>[] jobs;
    private readonly List<Job>[] committed;
    private readonly RouteTime[] times;
    private readonly RouteTime[] committedTimes;
    private readonly bool[] isTimed;
    private readonly List<int> changed = [];
    private readonly List<Job> patches = [];

    // As of the last commit. A shared site has one of its drones.
    private readonly int[] droneOfItem;

    public Roster(WorkBoard board)
    {
        this.board = board;
        stepList = new StepList(board);
        placer = new StepSwapPlacer(board);
        var drones = Enumerable.Range(0, board.DroneCount).ToList();
        jobs = [.. drones.Select(_ => new List<Job>())];
        committed = [.. drones.Select(_ => new List<Job>())];
        times = [.. drones.Select(WorkOutTime)];
        committedTimes = [.. times];
        isTimed = [.. drones.Select(_ => true)];
        droneOfItem = [.. Enumerable.Repeat(None, board.Count)];
    }

    public IReadOnlyList<int> Changed => changed;

    /// <summary>To read only.</summary>
    public List<Job> JobsOf(int drone) => jobs[drone];

    public Job At(Slot slot) => jobs[slot.Drone][slot.Index];

    public RouteTime CommittedTimeOf(int drone) => committedTimes[drone];

    public Job[][] Copy() => [.. jobs.Select(ofDrone => ofDrone.ToArray())];

    public void Load(Job[][] all)
    {
        Array.Fill(droneOfItem, None);
        foreach (var (drone, ofDrone) in all.Index())
        {
            Edit(drone).Clear();
            Edit(drone).AddRange(ofDrone);
        }

        Commit();
    }

    public List<Job> Edit(int drone)
    {
        if (!changed.Contains(drone))
        {
            changed.Add(drone);
        }

        isTimed[drone] = false;
        return jobs[drone];
    }

    /// <summary>It first joins the drone's jobs that have come to meet, so slots may move.</summary>
    public RouteTime TimeOf(int drone)
    {
        if (!isTimed[drone])
        {
            JoinNeighbours(jobs[drone]);
            var isAsBefore = CollectionsMarshal
                .AsSpan(jobs[drone])
                .SequenceEqual(CollectionsMarshal.AsSpan(committed[drone]));
            times[drone] = isAsBefore ? committedTimes[drone] : WorkOutTime(drone);
            isTimed[drone] = true;
        }

        return times[drone];
    }

    /// <summary>Null if no drone has the item just now.</summary>
    public Slot? Find(int item)
    {
        if (droneOfItem[item] != None && FindOn(droneOfItem[item], item) is { } asCommitted)
        {
            return asCommitted;
        }

        foreach (var drone in changed)
        {
            if (FindOn(drone, item) is { } moved)
            {
                return moved;
            }
        }

        return null;
    }

    public void Commit()
    {
        foreach (var drone in changed)
        {
            committedTimes[drone] = TimeOf(drone);
            committed[drone].Clear();
            committed[drone].AddRange(jobs[drone]);
            foreach (var job in jobs[drone])
            {
                droneOfItem.AsSpan(job.Start, job.Count).Fill(drone);
            }
        }

        changed.Clear();
    }

    public void RollBack()
    {
        foreach (var drone in changed)
        {
            jobs[drone].Clear();
            jobs[drone].AddRange(committed[drone]);
            times[drone] = committedTimes[drone];
            isTimed[drone] = true;
        }

        changed.Clear();
    }

    private Slot? FindOn(int drone, int item)
    {
        var ofDrone = CollectionsMarshal.AsSpan(jobs[drone]);
        for (var index = 0; index < ofDrone.Length; index++)
        {
            if (ofDrone[index].Holds(item))
            {
                return new Slot(drone, index);
            }
        }

        return null;
    }

    private void JoinNeighbours(List<Job> ofDrone)
    {
        ofDrone.RemoveAll(job => job.Count == 0);
        for (var index = ofDrone.Count - 1; index > 0; index--)
        {
            var (first, second) = (ofDrone[index - 1], ofDrone[index]);
            var next = first.LastFlown + (first.IsReversed ? -1 : 1);
            var goesOn = first.IsReversed == second.IsReversed && second.FirstFlown == next;
            if (goesOn && board.AreOfOneSurvey(first.Start, second.Start))
            {
                var (start, end) = (Math.Min(first.Start, second.Start), Math.Max(first.End, second.End));
                ofDrone[index - 1] = first with { Start = start, End = end };
                ofDrone.RemoveAt(index);
            }
        }
    }

    private RouteTime WorkOutTime(int drone)
    {
        var ofDrone = jobs[drone];
        for (var index = 1; index < ofDrone.Count; index++)
        {
            if (board.PriorityOf(ofDrone[index]) > board.PriorityOf(ofDrone[index - 1]))
            {
                return new RouteTime(double.PositiveInfinity, Urgent: 0, StrayPatches: 0);
            }
        }

        var landing = placer.Place(drone, stepList.Of(drone, ofDrone));
        return new RouteTime(landing, placer.UrgentMinute, CountStrayPatches(ofDrone));
    }

    private int CountStrayPatches(List<Job> ofDrone)
    {
        patches.Clear();
        foreach (var job in ofDrone)
        {
            if (!board.IsSite(job.Start))
            {
                patches.Add(job);
            }
        }

        patches.Sort((one, other) => one.Start - other.Start);
        var strays = 0;
        for (var index = 1; index < patches.Count; index++)
        {
            var (lower, upper) = (patches[index - 1], patches[index]);
            if (lower.End != upper.Start && board.AreOfOneSurvey(lower.Start, upper.Start))
            {
                strays++;
            }
        }

        return strays;
    }
}
