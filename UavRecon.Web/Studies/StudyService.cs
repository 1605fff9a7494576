using System.Text.Json;
using UavRecon.Engine.Studies;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Studies;

/// <summary>Starts, stops and shows studies, for those who may.</summary>
internal sealed class StudyService(
    Database database,
    ScenarioService scenarios,
    Revisions revisions,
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

    public void Stop(Caller caller, string studyId) => worker.Stop(Open(caller, studyId, Role.Planner));

    /// <summary>The newest first.</summary>
    public List<StudyRow> List(Caller caller, string scenarioId)
    {
        access.Require(caller, Role.Viewer, scenarioId);
        return database.Read(store =>
        {
            var studies = store.Studies.Where(study => study.ScenarioId == scenarioId);
            return studies.OrderByDescending(study => study.CreatedAt).ToList();
        });
    }

    public StudyResult Get(Caller caller, string studyId)
    {
        var row = Open(caller, studyId, Role.Viewer);
        var stored = database.Read(store =>
        {
            var inOrder = store.StudyPoints.Where(point => point.StudyId == studyId).OrderBy(point => point.Number);
            return inOrder.Select(point => new { point.Figures, HasPlan = point.Plan != null }).ToList();
        });
        var points = stored.Select(point => JsonSerializer.Deserialize<StudyPoint>(point.Figures)!).ToList();
        var hasPlan = stored.Select(point => point.HasPlan).ToList();
        var scenario = revisions.Get(row.ScenarioId, row.Revision);
        return new StudyResult(row.Id, RequestOf(row), row.Status, row.Done, row.Revision, points, hasPlan)
        {
            HasUrgentSites = scenario.HasUrgentSites(),
            TerrainCautions = TerrainWords.Cautions(scenario),
        };
    }

    public CheckedPlan PlanAt(Caller caller, string studyId, int number)
    {
        var study = Open(caller, studyId, Role.Viewer);
        var point = database.Read(store => store.StudyPoints.Find(studyId, number));
        if (point?.Scenario is null || point.Plan is null)
        {
            throw RefusedException.NotFound();
        }

        // The sites and surveys that the study left out come back, so that the plan does not seem to see them all.
        var changed = PackedScenario.Unpack(point.Scenario);
        var studied = revisions.Get(study.ScenarioId, study.Revision);
        var sites = changed.Sites.UnionBy(studied.Sites, site => site.Id);
        var scenario = changed with { Sites = [.. sites], Surveys = studied.Surveys, Terrain = studied.Terrain };
        return PlanService.Recheck(scenario, point.Plan, point.LowerBoundMinutes);
    }

    /// <summary>Makes a point's changed scenario one of its own, with the point's plan as its first.</summary>
    public (string ScenarioId, string PlanId) KeepAsScenario(Caller caller, string studyId, int number)
    {
        var grant = access.Require(caller, Role.Planner);
        var plan = PlanAt(caller, studyId, number);
        var scenarioId = scenarios.Create(caller, () => ScenarioService.AsCopy(plan.Scenario));
        var planRow = database.Write(store =>
            PlanService.Add(store, scenarioId, revision: 1, PlanSource.Study, grant.Name, plan)
        );
        return (scenarioId, planRow.Id);
    }

    /// <summary>Refuses a caller who lacks the role for the study's scenario.</summary>
    private StudyRow Open(Caller caller, string studyId, Role role)
    {
        access.RequireAny(caller);
        var row = database.Read(store => store.Studies.Find(studyId)) ?? throw RefusedException.NotFound();
        access.Require(caller, role, row.ScenarioId);
        return row;
    }
}
