using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>Finds a board's items in an earlier plan, whose stretches need not end where its parts do.</summary>
internal sealed class EarlierJobs
{
    private const double AlongKm = 0.005;

    private readonly WorkBoard board;
    private readonly List<Turn>[] turns;
    private readonly Dictionary<string, List<EarlierStretch>> stretchesOf;

    // For each drone and site, which of its stops that was.
    private readonly Dictionary<(int Drone, string Site), Queue<int>> stopsAt = [];

    private EarlierJobs(WorkBoard board, Plan earlier)
    {
        this.board = board;
        var scenario = board.Scenario;
        turns = [.. scenario.Drones.Select(_ => new List<Turn>())];
        stretchesOf = scenario.Surveys.ToDictionary(survey => survey.StopId, _ => new List<EarlierStretch>());
        foreach (var (drone, id) in scenario.Drones.Select(drone => drone.Id).Index())
        {
            if (earlier.Routes.FirstOrDefault(route => route.Drone == id) is { } route)
            {
                Read(drone, route);
            }
        }
    }

    /// <summary>Each drone's jobs in their earlier order, and the visits that no drone had.</summary>
    /// <param name="visits">For each drone, a way to do all sites that keeps what it can of the earlier plan.</param>
    public static (List<Job>[] Jobs, List<Job> Loose) Of(WorkBoard board, Plan earlier, List<Job>[] visits)
    {
        var found = new EarlierJobs(board, earlier);
        var loose = new List<Job>();
        foreach (var (drone, ofDrone) in visits.Index())
        {
            loose.AddRange(ofDrone.Where(visit => !found.Keep(drone, visit)));
        }

        for (var item = board.SiteCount; item < board.Count; item++)
        {
            found.KeepPart(item);
        }

        return ([.. found.turns.Select(found.InOrder)], loose);
    }

    private List<Job> InOrder(List<Turn> ofDrone)
    {
        var asFlown = ofDrone.OrderBy(turn => (turn.Stop, turn.Km)).Select(turn => turn.Job);
        return [.. asFlown.OrderByDescending(board.PriorityOf)];
    }

    private void Read(int drone, Route route)
    {
        var paths = new Queue<IReadOnlyList<Scenarios.Position>>(route.Stretches ?? []);
        foreach (var (stop, id) in route.Stops.Index())
        {
            if (Scenarios.Survey.IdInStop(id) is null || !paths.TryDequeue(out var path))
            {
                stopsAt.TryAdd((drone, id), []);
                stopsAt[(drone, id)].Enqueue(stop);
            }
            else if (stretchesOf.TryGetValue(id, out var stretches) && path.Count > 1)
            {
                var survey = board.Scenario.Surveys.First(each => each.StopId == id);
                stretches.Add(
                    new EarlierStretch(drone, stop, SurveyGround.Of(board.Scenario, survey).Plane.Line(path))
                );
            }
        }
    }

    private bool Keep(int drone, Job visit)
    {
        var stops = stopsAt.GetValueOrDefault((drone, board.Scenario.Sites[visit.Start].Id));
        if (stops is null || !stops.TryDequeue(out var stop))
        {
            return false;
        }

        turns[drone].Add(new Turn(visit, stop, Km: 0));
        return true;
    }

    /// <summary>A part goes to the stretch that passes its middle.</summary>
    private void KeepPart(int item)
    {
        var part = board.PartAt(item);
        var line = SurveyGround.Of(board.Scenario, part.Survey).Plane.Line(part.Path);
        var middle = new Point(new LengthIndexedLine(line).ExtractPoint(line.Length / 2));
        if (
            stretchesOf[part.Survey.StopId].Find(each => each.Line.IsWithinDistance(middle, AlongKm)) is not { } stretch
        )
        {
            return;
        }

        var along = new LengthIndexedLine(stretch.Line);
        var isReversed = along.Project(line.StartPoint.Coordinate) > along.Project(line.EndPoint.Coordinate);
        turns[stretch.Drone]
            .Add(new Turn(new Job(item, item + 1, isReversed), stretch.Stop, along.Project(middle.Coordinate)));
    }

    private sealed record EarlierStretch(int Drone, int Stop, LineString Line);

    /// <summary>A job, at which of its route's stops it was, and how far along that.</summary>
    private sealed record Turn(Job Job, int Stop, double Km);
}
