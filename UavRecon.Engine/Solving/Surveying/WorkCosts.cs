using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>What one part of a lane takes.</summary>
/// <param name="Through">The minutes for a drone that is at speed already, and flies on.</param>
/// <param name="Restart">What a stretch that begins here takes more, since it goes from rest to rest.</param>
/// <param name="Bends">The waypoints between its ends.</param>
internal sealed record PartCost(double Through, double Restart, int Bends)
{
    public double Alone => Through + Restart;
}

/// <summary>
/// What a board's items cost one model. Over terrain it is at one height too, and most parts are never asked for.
/// Threads that ask at once find the same.
/// </summary>
internal sealed class WorkCosts
{
    private readonly WorkBoard board;
    private readonly SortieModel flight;
    private readonly PartCost?[] parts;

    private WorkCosts(WorkBoard board, SortieModel flight)
    {
        this.board = board;
        this.flight = flight;
        parts = new PartCost[2 * board.Count];
        Inspection = [.. board.Scenario.Sites.Select(site => flight.Inspection(site).Minutes)];
        MostWaypoints = MissionLimits.Of(flight.Model).WaypointsToPlanFor;
    }

    public double[] Inspection { get; }

    /// <summary>For one sortie.</summary>
    public int MostWaypoints { get; }

    public static WorkCosts[] OfEachDrone(WorkBoard board, SortieModel[] flights)
    {
        var costs = flights.DistinctBy(KeyOf).ToDictionary(KeyOf, flight => new WorkCosts(board, flight));
        return [.. flights.Select(flight => costs[KeyOf(flight)])];

        static (string, double) KeyOf(SortieModel flight) =>
            flight.Airspace.Ground is null ? (flight.Model.Id, 0) : flight.Likeness;
    }

    public static PartCost OfPart(SortieModel flight, Position[] path)
    {
        var restart = flight.RestartMinutes(path[0], path[1]);
        var atFullSpeed = path.Zip(path.Skip(1), flight.LevelMinutes).Sum();
        var bends = flight.Airspace.Ground is null ? path.Length : flight.StretchCourse(path).Points.Count;

        // A short part never gets up to speed alone, but does as a part of a longer stretch.
        return new PartCost(Math.Max(atFullSpeed, flight.StretchMinutes(path) - restart), restart, bends - 2);
    }

    public PartCost OfPart(int item, bool isReversed) =>
        parts[(2 * item) + (isReversed ? 1 : 0)] ??= OfPart(flight, board.PartAt(item).PathFlown(isReversed));

    /// <summary>Roughly, without turns or swaps.</summary>
    public double MinutesOf(Job job)
    {
        if (board.IsSite(job.Start))
        {
            return job.Share * Inspection[job.Start];
        }

        var middle = OfPart((job.Start + job.End) / 2, job.IsReversed);
        return middle.Restart + (job.Count * middle.Through);
    }
}
