namespace UavRecon.Engine.Solving;

/// <summary>Where and when a drone begins, and for one already in the air, how much of its battery is gone.</summary>
internal readonly record struct DroneStart(int Place, double Minute, double UsedMinutes = 0);

/// <summary>A model with a start state and an allowed end. Drones that cannot be told apart share one.</summary>
internal sealed class DroneKind
{
    private readonly int firstCenterPlace;
    private readonly int anyCenter;

    public DroneKind(Problem problem, ModelTable model, DroneStart start, int endPlace)
    {
        firstCenterPlace = problem.SiteCount;
        anyCenter = problem.AnyCenter;
        Model = model;
        Start = start;
        EndPlace = endPlace;
        IsAirborne = start.Place >= firstCenterPlace + problem.CenterCount && start.Place != anyCenter;

        var centers = Enumerable.Range(0, problem.CenterCount).ToArray();
        FinishFrom = [.. centers.Select(MinutesToFinish)];
        FirstCenter = [.. centers.Select(center => FirstCenterTowards(center, centers))];
        ReadyAt = [.. centers.Select(center => start.Minute + MinutesToBeReady(center))];
        if (IsAirborne)
        {
            IdleCenter = centers.MinBy(center => MinutesToComeDown(center) + FinishFrom[center]);
            IdleLanding = start.Minute + MinutesToComeDown(IdleCenter) + FinishFrom[IdleCenter];
        }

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

    /// <summary>
    /// The last landing when it is given no sites: 0, unless it is in the air and must come down at
    /// <see cref="IdleCenter"/>.
    /// </summary>
    public double IdleLanding { get; }

    public int IdleCenter { get; }

    public bool[] CanServe { get; }

    /// <summary>
    /// The most flying and inspecting that fit in so many minutes, with a swap after each full battery.
    /// </summary>
    public static double MostWork(double minutes, double battery, double swap)
    {
        if (battery <= 0 || minutes <= 0)
        {
            return 0;
        }

        var cycle = battery + swap;
        var fullSorties = Math.Floor(minutes / cycle);
        var lastSortie = Math.Min(battery, minutes - (fullSorties * cycle));
        return (fullSorties * battery) + lastSortie;
    }

    public double MostWork(double minute) => MostWork(minute - Start.Minute, Model.LongestSortie, Model.Swap);

    /// <summary>The least that it can have used on getting to a site.</summary>
    public double BatteryTo(int site)
    {
        var fromACenter = Model.Climb + NearestUsable(Model.TakeOffs[site], ReadyAt);
        if (!IsAirborne)
        {
            return fromACenter;
        }

        return Math.Min(fromACenter, Start.UsedMinutes + Model.Travel.Minutes(Start.Place, site));
    }

    /// <summary>The least that it needs from a site to touchdown.</summary>
    public double BatteryFrom(int site) => NearestUsable(Model.Landings[site], FinishFrom) + Model.Descent;

    /// <summary>The shortest hop whose center the drone can use.</summary>
    private static double NearestUsable(Hop[] hops, double[] minutesByCenter)
    {
        foreach (var hop in hops)
        {
            if (double.IsFinite(minutesByCenter[hop.Center]))
            {
                return hop.Minutes;
            }
        }

        return double.PositiveInfinity;
    }

    private double FerryMinutes(int from, int to) => from == to ? 0 : Model.Turnaround(from, to) - Model.Swap;

    private double MinutesToFinish(int center) =>
        EndPlace == anyCenter ? 0 : FerryMinutes(center, EndPlace - firstCenterPlace);

    /// <summary>From where it is in the air; infinite if the rest of its battery does not last.</summary>
    private double MinutesToComeDown(int center)
    {
        var flight = Model.Travel.Minutes(Start.Place, firstCenterPlace + center);
        return Start.UsedMinutes + flight <= Model.Battery ? flight : double.PositiveInfinity;
    }

    private int FirstCenterTowards(int center, int[] centers)
    {
        if (IsAirborne)
        {
            return centers.MinBy(via => MinutesToComeDown(via) + Model.Turnaround(via, center));
        }

        return Start.Place == anyCenter ? center : Start.Place - firstCenterPlace;
    }

    private double MinutesToBeReady(int center)
    {
        var via = FirstCenter[center];
        return IsAirborne ? MinutesToComeDown(via) + Model.Turnaround(via, center) : FerryMinutes(via, center);
    }

    private bool FitsOneSortie(int site) =>
        BatteryTo(site) + Model.InspectionBattery(site) + BatteryFrom(site) <= Model.Battery;
}
