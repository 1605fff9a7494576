using System.Text.Json;
using UavRecon.Engine.Formats;
using UavRecon.Engine.Studies;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Studies;

/// <summary>A study with the points that it has so far. Those that could be planned at all have a plan.</summary>
public sealed record StudyResult(
    string Id,
    StudyRequest Request,
    JobStatus Status,
    double Done,
    int Revision,
    IReadOnlyList<StudyPoint> Points,
    IReadOnlyList<bool> HasPlan
)
{
    public bool IsActive => Status is JobStatus.Queued or JobStatus.Running;
}

internal sealed class StudyService(
    Database database,
    ScenarioService scenarios,
    StudyWorker worker,
    AccessControl access
)
{
    public static StudyRequest RequestOf(StudyRow row) => JsonSerializer.Deserialize<StudyRequest>(row.Request)!;

    public string Start(Caller caller, string scenarioId, StudyRequest request)
    {
        var grant = access.Require(caller, Role.Planner, scenarioId);
        var (row, scenario) = scenarios.Open(caller, scenarioId);
        BadInputException.ThrowIfAny(request.Validate(scenario));
        var study = new StudyRow
        {
            ScenarioId = scenarioId,
            Revision = row.Revision,
            StartedBy = grant.Name,
            Request = JsonSerializer.Serialize(request.WithDefaults(scenario)),
        };
        worker.Enqueue(study);
        return study.Id;
    }

    public void Stop(Caller caller, string studyId) => worker.Stop(Find(caller, studyId, Role.Planner));

    public List<StudyRow> List(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return database.Read(store =>
            store
                .Studies.Where(study => study.ScenarioId == scenarioId)
                .OrderByDescending(study => study.CreatedAt)
                .ToList()
        );
    }

    public StudyResult Get(Caller caller, string studyId)
    {
        var row = Find(caller, studyId, Role.Viewer);
        var points = database.Read(store =>
            store
                .StudyPoints.Where(point => point.StudyId == studyId)
                .OrderBy(point => point.Number)
                .Select(point => new { point.Figures, HasPlan = point.Plan != null })
                .ToList()
        );
        return new StudyResult(
            row.Id,
            RequestOf(row),
            row.Status,
            row.Done,
            row.Revision,
            [.. points.Select(point => JsonSerializer.Deserialize<StudyPoint>(point.Figures)!)],
            [.. points.Select(point => point.HasPlan)]
        );
    }

    public CheckedPlan PlanAt(Caller caller, string studyId, int number)
    {
        Find(caller, studyId, Role.Viewer);
        return
            database.Read(store => store.StudyPoints.Find(studyId, number))
                is { Scenario: { } scenario, Plan: { } plan } point
            ? PlanChecker
                .Check(PackedScenario.Unpack(scenario), PlanFile.Parse(plan))
                .WithLowerBound(point.LowerBoundMinutes)
            : throw RefusedException.NotFound();
    }

    /// <summary>Makes a point's changed scenario one of its own, with the point's plan as its first.</summary>
    public (string ScenarioId, string PlanId) Adopt(Caller caller, string studyId, int number)
    {
        var (grant, plan) = (access.Require(caller, Role.Planner), PlanAt(caller, studyId, number));
        var id = scenarios.Create(caller, () => ScenarioService.AsCopy(plan.Scenario));
        return (id, database.Write(store => PlanService.Add(store, id, 1, PlanSource.Study, grant.Name, plan)).Id);
    }

    private StudyRow Find(Caller caller, string studyId, Role role)
    {
        access.RequireAny(caller);
        var row = database.Read(store => store.Studies.Find(studyId)) ?? throw RefusedException.NotFound();
        access.Require(caller, role, row.ScenarioId);
        return row;
    }
}
