namespace UavRecon.Engine.Solving.Search;

/// <summary>What it costs to give a site to another drone than the one that had it.</summary>
internal sealed class ReassignmentCost(Problem problem, int[][] earlier, double price)
{
    private readonly int[] earlierDrone = WorkingPlan.DroneOfEachSite(problem, earlier);

    public double Of(int site, int drone)
    {
        var isReassigned = earlierDrone[site] != WorkingPlan.None && earlierDrone[site] != drone;
        return isReassigned ? price : 0;
    }
}
