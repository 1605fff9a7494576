using System.Runtime.CompilerServices;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Remembers the best routes that one annealer has passed through.</summary>
internal sealed class BestKeeper(Problem problem, WorkingPlan plan)
{
    // More than any real flying, and yet less than the maximum, so that an equal plan gets its flying measured.
    private const double Unmeasured = 1e300;

    // The best routes, as links.
    private readonly int[] firstOfDrone = new int[problem.Drones.Length];
    private readonly int[] nextOfSite = new int[problem.SiteCount];

    private int[] drones = [];
    private Stage stage;
    private ReassignmentCost? reassignment;
    private Score held;
    private Score best;
    private bool hasImproved;

    /// <summary>
    /// What the cost's targets follow: the best found, but never worse in the measure that the stage must hold.
    /// </summary>
    public Score Aim =>
        stage switch
        {
            Stage.FewerReassignments => held,
            Stage.TieBreak or Stage.UrgentHoldingMakespan => best with { Makespan = held.Makespan },
            Stage.MakespanHoldingUrgent => best with { Urgent = held.Urgent },
            _ => best with
            {
                Makespan = Math.Min(best.Makespan, held.Makespan),
                Urgent = Math.Min(best.Urgent, held.Urgent),
            },
        };

    private bool CountsFlight => stage is Stage.TieBreak or Stage.FewerReassignments;

    private Objective Objective =>
        stage is Stage.Urgent or Stage.MakespanHoldingUrgent ? Objective.UrgentFirst : Objective.Makespan;

    /// <summary>Takes the plan as it stands for the best.</summary>
    public void Reset(int[] drones, Stage stage, in Score held, ReassignmentCost? reassignment)
    {
        this.drones = drones;
        this.stage = stage;
        this.held = held;
        this.reassignment = reassignment;
        Keep(Measure() with { Flight = CountsFlight ? MeasureFlight() : 0 });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepIfBest()
    {
        var score = Measure();

        // Flying decides only between equals, and takes a walk over every route.
        if (CountsFlight && score.Beats(best with { Flight = double.MaxValue }, Objective))
        {
            score = score with { Flight = MeasureFlight() };
        }

        if (score.Beats(best, Objective))
        {
            Keep(score);
        }
    }

    /// <summary>The best routes, if they have changed since they were last taken.</summary>
    public int[][]? TakeImprovement()
    {
        if (!hasImproved)
        {
            return null;
        }

        hasImproved = false;
        return [.. firstOfDrone.Select(RouteFrom)];
    }

    private int[] RouteFrom(int first)
    {
        var route = new List<int>();
        for (var site = first; site != WorkingPlan.None; site = nextOfSite[site])
        {
            route.Add(site);
        }

        return [.. route];
    }

    /// <summary>Leaves out what the stage does not work on. A held measure counts only where it is exceeded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Score Measure()
    {
        var tours = plan.Tours.Items;
        var makespan = 0.0;
        var urgent = 0.0;
        foreach (var drone in drones)
        {
            makespan = double.MaxNative(makespan, tours[drone].Landing);
            urgent = double.MaxNative(urgent, tours[drone].Urgent);
        }

        return stage switch
        {
            Stage.Makespan => new Score(0, makespan, 0, 0),
            Stage.Urgent => new Score(0, 0, urgent, 0),
            Stage.MakespanHoldingUrgent => new Score(0, makespan, Math.Max(urgent, held.Urgent), 0),
            Stage.TieBreak => new Score(0, Math.Max(makespan, held.Makespan), urgent, Unmeasured),
            Stage.UrgentHoldingMakespan => new Score(0, Math.Max(makespan, held.Makespan), urgent, 0),
            _ => new Score(0, Math.Max(makespan, held.Makespan), Math.Max(urgent, held.Urgent), Unmeasured),
        };
    }

    /// <summary>The minutes of every leg at a site, plus what the reassignments cost.</summary>
    private double MeasureFlight()
    {
        var minutes = 0.0;
        for (var site = 0; site < problem.SiteCount; site++)
        {
            ref readonly var visit = ref plan.Visits.Items[site];
            if (visit.Drone == WorkingPlan.None)
            {
                continue;
            }

            var toLanding = problem.IsSite(visit.To) ? 0 : visit.OutMinutes;
            var reassigned = reassignment?.Of(site, visit.Drone) ?? 0;
            minutes += visit.InMinutes + toLanding + reassigned;
        }

        return minutes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(in Score score)
    {
        best = score;
        hasImproved = true;
        var visits = plan.Visits.Items;
        for (var site = 0; site < nextOfSite.Length; site++)
        {
            nextOfSite[site] = visits[site].Next;
        }

        for (var drone = 0; drone < firstOfDrone.Length; drone++)
        {
            firstOfDrone[drone] = plan.Tours.Items[drone].First;
        }
    }
}
