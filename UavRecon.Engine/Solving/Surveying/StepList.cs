namespace UavRecon.Engine.Solving.Surveying;

/// <summary>One item of a route, as that drone flies it.</summary>
internal struct Step
{
    public int Item;
    public bool IsReversed;
    public double Share;
    public int Entry;
    public int Exit;

    /// <summary>Whether it is flown in one stretch with the step before, unless a swap parts them.</summary>
    public bool GoesOn;

    /// <summary>From the step before.</summary>
    public double LinkMinutes;

    /// <inheritdoc cref="PartCost.Restart"/>
    public double Restart;
    public double Minutes;
    public double Battery;

    /// <summary>Of the steps before it.</summary>
    public int WaypointsBefore;
    public int Waypoints;
}

/// <summary>Spells a drone's jobs out item by item. One instance serves one thread.</summary>
internal sealed class StepList(WorkBoard board)
{
    // Litchi needs a waypoint for each minute of a hold, and no format needs more.
    private const double WaypointsInAMinute = 1.2;

    private Step[] steps = new Step[256];
    private int count;

    /// <summary>It holds until the next call.</summary>
    /// <param name="joinsParts">False makes each part a stretch of its own.</param>
    public ReadOnlySpan<Step> Of(int drone, List<Job> jobs, bool joinsParts = true)
    {
        var model = board.Points.Drones[drone].Model;
        var costs = board.CostsOf(drone);
        count = 0;
        foreach (var job in jobs)
        {
            if (count + job.Count > steps.Length)
            {
                Array.Resize(ref steps, 2 * (count + job.Count));
            }

            for (var done = 0; done < job.Count; done++)
            {
                var item = job.IsReversed ? job.FirstFlown - done : job.FirstFlown + done;
                ref var step = ref steps[count];
                Describe(ref step, item, job, costs, model.HoverDrain);
                Link(ref step, model.Travel, joinsParts);
                count++;
            }
        }

        return steps.AsSpan(0, count);
    }

    private void Describe(ref Step step, int item, Job job, WorkCosts costs, double hoverDrain)
    {
        step.Item = item;
        step.IsReversed = job.IsReversed;
        step.Share = job.Share;
        step.Entry = board.EntryOf(item, job.IsReversed);
        step.Exit = board.ExitOf(item, job.IsReversed);
        if (board.IsSite(item))
        {
            step.Restart = 0;
            step.Minutes = job.Share * costs.Inspection[item];
            step.Battery = step.Minutes * hoverDrain;
            step.Waypoints = 1 + (int)(WaypointsInAMinute * step.Minutes);
            return;
        }

        var cost = costs.OfPart(item, job.IsReversed);
        step.Restart = cost.Restart;
        step.Minutes = cost.Through;
        step.Battery = cost.Through;
        step.Waypoints = 2 + cost.Bends;
    }

    private void Link(ref Step step, Travel travel, bool joinsParts)
    {
        if (count == 0)
        {
            step.GoesOn = false;
            step.WaypointsBefore = 0;
            return;
        }

        ref readonly var before = ref steps[count - 1];
        step.WaypointsBefore = before.WaypointsBefore + before.Waypoints;
        step.GoesOn = joinsParts && before.Exit == step.Entry && !board.IsSite(step.Item);
        if (step.GoesOn)
        {
            step.LinkMinutes = 0;
            step.Waypoints -= 2;
        }
        else
        {
            step.LinkMinutes = travel.Minutes(before.Exit, step.Entry) + step.Restart;
        }
    }
}
