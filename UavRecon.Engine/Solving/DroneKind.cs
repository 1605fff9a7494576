namespace UavRecon.Engine.Solving;

/// <summary>Where and when a drone begins, and with how much of its battery gone.</summary>
internal readonly record struct DroneStart(int Place, double Minute, double UsedMinutes = 0);

/// <summary>A model with a start state and an allowed end. Drones that cannot be told apart share one.</summary>
internal sealed class DroneKind
{
    public DroneKind(Problem problem, ModelTable model, DroneStart start, int endPlace)
    {
        (Model, Start, EndPlace) = (model, start, endPlace);
        var centers = Enumerable.Range(0, problem.CenterCount).ToArray();
        var (first, any) = (problem.SiteCount, problem.AnyCenter);
        double Ferry(int from, int to) => from == to ? 0 : model.Turnaround(from, to) - model.Swap;
        ReadyAt = [.. centers.Select(center => start.Minute + (start.Place == any ? 0 : Ferry(start.Place - first, center)))];
        FinishFrom = [.. centers.Select(center => endPlace == any ? 0 : Ferry(center, endPlace - first))];
        CanServe = [.. Enumerable.Range(0, problem.SiteCount).Select(FitsOneSortie)];
    }

    public ModelTable Model { get; }

    public DroneStart Start { get; }

    public int EndPlace { get; }

    /// <summary>The earliest take-off from each center with a full battery.</summary>
    public double[] ReadyAt { get; }

    /// <summary>From a landing at each center to the last landing.</summary>
    public double[] FinishFrom { get; }

    public bool[] CanServe { get; }

    /// <summary>The most flying and inspecting that fit before a minute, with a swap after each full battery.</summary>
    public double MostWork(double minute)
    {
        var (time, cycle) = (Math.Max(0, minute - Start.Minute), Model.Battery + Model.Swap);
        return Model.Battery <= 0 ? 0 : (Math.Floor(time / cycle) * Model.Battery) + Math.Min(Model.Battery, time - (Math.Floor(time / cycle) * cycle));
    }

    private bool FitsOneSortie(int site)
    {
        return Nearest(Model.TakeOffs[site], ReadyAt) + Model.Inspection[site] + Nearest(Model.Landings[site], FinishFrom) <= Model.Battery;

        static double Nearest(Hop[] hops, double[] access)
        {
            foreach (var hop in hops)
            {
                if (double.IsFinite(access[hop.Center]))
                {
                    return hop.Minutes;
                }
            }

            return double.PositiveInfinity;
        }
    }
}
