namespace UavRecon.Engine.Solving;

/// <summary>Where and when a drone begins, and for one already in the air, how much of its battery is gone.</summary>
internal readonly record struct DroneStart(int Place, double Minute, double UsedMinutes = 0);

/// <summary>A model with a start state and an allowed end. Drones that cannot be told apart share one.</summary>
internal sealed class DroneKind
{
    public DroneKind(Problem problem, ModelTable model, DroneStart start, int endPlace)
    {
        (Model, Start, EndPlace) = (model, start, endPlace);
        var centers = Enumerable.Range(0, problem.CenterCount).ToArray();
        var (first, any) = (problem.SiteCount, problem.AnyCenter);
        IsAirborne = start.Place >= first + problem.CenterCount && start.Place != any;
        double Ferry(int from, int to) => from == to ? 0 : model.Turnaround(from, to) - model.Swap;
        double Glide(int center) =>
            model.Travel.Minutes(start.Place, first + center) is var flight
            && start.UsedMinutes + flight <= model.Battery
                ? flight
                : double.PositiveInfinity;

        FinishFrom = [.. centers.Select(center => endPlace == any ? 0 : Ferry(center, endPlace - first))];
        FirstCenter =
        [
            .. centers.Select(center =>
                IsAirborne ? centers.MinBy(via => Glide(via) + model.Turnaround(via, center))
                : start.Place == any ? center
                : start.Place - first
            ),
        ];
        ReadyAt =
        [
            .. centers.Select(center =>
                start.Minute
                + (
                    IsAirborne
                        ? Glide(FirstCenter[center]) + model.Turnaround(FirstCenter[center], center)
                        : Ferry(FirstCenter[center], center)
                )
            ),
        ];
        IdleCenter = IsAirborne ? centers.MinBy(center => Glide(center) + FinishFrom[center]) : 0;
        IdleLanding = IsAirborne ? start.Minute + Glide(IdleCenter) + FinishFrom[IdleCenter] : 0;
        CanServe = [.. Enumerable.Range(0, problem.SiteCount).Select(FitsOneSortie)];
    }

    public ModelTable Model { get; }

    public DroneStart Start { get; }

    public int EndPlace { get; }

    public bool IsAirborne { get; }

    /// <summary>The earliest take-off from each center with a full battery.</summary>
    public double[] ReadyAt { get; }

    /// <summary>The first center on the way to that take-off.</summary>
    public int[] FirstCenter { get; }

    /// <summary>From a landing at each center to the last landing.</summary>
    public double[] FinishFrom { get; }

    /// <summary>The last landing when it is given no sites: 0, unless it is in the air and must come down at <see cref="IdleCenter"/>.</summary>
    public double IdleLanding { get; }

    public int IdleCenter { get; }

    public bool[] CanServe { get; }

    /// <summary>The most flying and inspecting that fit before a minute, with a swap after each full battery.</summary>
    public double MostWork(double minute)
    {
        var (time, cycle) = (Math.Max(0, minute - Start.Minute), Model.Battery + Model.Swap);
        return Model.Battery <= 0
            ? 0
            : (Math.Floor(time / cycle) * Model.Battery)
                + Math.Min(Model.Battery, time - (Math.Floor(time / cycle) * cycle));
    }

    private bool FitsOneSortie(int site)
    {
        var there = Math.Min(
            Nearest(Model.TakeOffs[site], ReadyAt),
            IsAirborne ? Start.UsedMinutes + Model.Travel.Minutes(Start.Place, site) : double.PositiveInfinity
        );
        return there + Model.Inspection[site] + Nearest(Model.Landings[site], FinishFrom) <= Model.Battery;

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
