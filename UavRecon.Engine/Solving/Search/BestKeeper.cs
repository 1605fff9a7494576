using System.Runtime.CompilerServices;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Remembers the best routes that one annealer has passed through.</summary>
internal sealed class BestKeeper(Problem problem, WorkingPlan draft)
{
    // More than any real flying, and yet less than the maximum, so that an equal plan gets its flying measured.
    private const double Unmeasured = 1e300;

    private readonly int[] next = new int[problem.SiteCount];
    private readonly int[] first = new int[problem.Drones.Length];
    private int[] drones = [];
    private Stage stage;
    private Score best,
        held;
    private bool improved;

    /// <summary>What the goal's targets follow: the best found, but never worse in the measure that the stage must hold.</summary>
    public Score Aim =>
        stage switch
        {
            Stage.Steady => held,
            Stage.TieBreak => best with { Makespan = held.Makespan },
            Stage.MakespanHoldingUrgent => best with { Urgent = held.Urgent },
            _ => best with
            {
                Makespan = Math.Min(best.Makespan, held.Makespan),
                Urgent = Math.Min(best.Urgent, held.Urgent),
            },
        };

    public ReassignmentCost? ReassignmentCost { get; set; }

    private bool CountsFlight => stage is Stage.TieBreak or Stage.Steady;

    public void Reset(int[] ownDrones, Stage newStage, in Score toHold)
    {
        (drones, stage, held) = (ownDrones, newStage, toHold);
        best = Measure() with { Flight = Flight() };
        Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool KeepIfBest()
    {
        var score = Measure();
        var objective = stage is Stage.Urgent or Stage.MakespanHoldingUrgent
            ? Objective.UrgentFirst
            : Objective.Makespan;

        // Flying decides only between equals, and takes a walk over every route.
        if (CountsFlight && score.Beats(best with { Flight = double.MaxValue }, objective))
        {
            score = score with { Flight = Flight() };
        }

        if (!score.Beats(best, objective))
        {
            return false;
        }

        best = score;
        Keep();
        return true;
    }

    /// <summary>The best routes, if they have changed since they were last taken.</summary>
    public int[][]? TakeImprovement()
    {
        if (!improved)
        {
            return null;
        }

        improved = false;
        return
        [
            .. first.Select(start =>
            {
                var route = new List<int>();
                for (var site = start; site != WorkingPlan.None; site = next[site])
                {
                    route.Add(site);
                }

                return route.ToArray();
            }),
        ];
    }

    /// <summary>Leaves out what the stage does not work on. A held measure counts only where it is exceeded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Score Measure()
    {
        var (makespan, urgent, tours) = (0.0, 0.0, draft.Tours.Items);
        foreach (var drone in drones)
        {
            (makespan, urgent) = (
                double.MaxNative(makespan, tours[drone].Landing),
                double.MaxNative(urgent, tours[drone].Urgent)
            );
        }

        return stage switch
        {
            Stage.Makespan => new Score(0, makespan, 0, 0),
            Stage.Urgent => new Score(0, 0, urgent, 0),
            Stage.MakespanHoldingUrgent => new Score(0, makespan, Math.Max(urgent, held.Urgent), 0),
            Stage.TieBreak => new Score(0, Math.Max(makespan, held.Makespan), urgent, Unmeasured),
            _ => new Score(0, Math.Max(makespan, held.Makespan), Math.Max(urgent, held.Urgent), Unmeasured),
        };
    }

    private double Flight()
    {
        var minutes = 0.0;
        for (var site = 0; CountsFlight && site < problem.SiteCount; site++)
        {
            ref readonly var visit = ref draft.Visits.Items[site];
            minutes +=
                visit.Drone == WorkingPlan.None
                    ? 0
                    : visit.InMinutes
                        + (problem.IsSite(visit.To) ? 0 : visit.OutMinutes)
                        + (ReassignmentCost?.Cost(site, visit.Drone) ?? 0);
        }

        return minutes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep()
    {
        improved = true;
        var visits = draft.Visits.Items;
        for (var site = 0; site < next.Length; site++)
        {
            next[site] = visits[site].Next;
        }

        for (var drone = 0; drone < first.Length; drone++)
        {
            first[drone] = draft.Tours.Items[drone].First;
        }
    }
}
