using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>A scenario's row, with its present revision.</summary>
internal sealed record OpenScenario(ScenarioRow Row, Scenario Scenario);

internal sealed class ScenarioService(
    Database database,
    Revisions revisions,
    AccessControl access,
    ChangeNotifier notifier
)
{
    public static ScenarioRow Find(Store store, string id) =>
        store.Scenarios.FirstOrDefault(row => row.Id == id && row.DeletedAt == null)
        ?? throw new RefusedException(Refusal.NotFound, Text.NoSuchScenario);

    /// <summary>Only a store that has never held a scenario gets it, so a deleted sample stays deleted.</summary>
    public void LoadSampleIntoNewStore()
    {
        if (
            database.Read(store =>
                !store.Log.Any(entry => entry.Action == LogAction.Created && entry.Who == Grant.CommandLine.Name)
            )
        )
        {
            Add(Grant.CommandLine, Samples.Zhengzhou);
        }
    }

    /// <summary>The scenarios that the caller may see, the last changed first. Deleted ones are for planners.</summary>
    public List<ScenarioRow> List(Caller caller, bool deleted = false)
    {
        var only = (deleted ? access.Require(caller, Role.Planner) : access.RequireAny(caller)).ScenarioId;
        return database.Read(store =>
            store
                .Scenarios.Where(row => (row.DeletedAt != null) == deleted && (only == null || row.Id == only))
                .OrderByDescending(row => row.UpdatedAt)
                .ToList()
        );
    }

    public OpenScenario Open(Caller caller, string id, Role role = Role.Viewer)
    {
        access.Require(caller, role, id);
        var row = database.Read(store => Find(store, id));
        return new OpenScenario(row, revisions.Get(id, row.Revision));
    }

    public string Create(Caller caller, Func<Scenario> make) => Add(access.Require(caller, Role.Planner), make());

    public string Copy(Caller caller, string id) => Create(caller, () => AsCopy(Open(caller, id).Scenario));

    public static Scenario AsCopy(Scenario scenario) =>
        scenario with
        {
            Name = Text.CopyOf.With(scenario.Name.Cut(Limits.NameLength - 20)),
        };

    /// <summary>Saves the change from <paramref name="seen"/> to <paramref name="edited"/> on top of whatever others have saved since.</summary>
    /// <exception cref="RefusedException">Someone else has changed the same field.</exception>
    public OpenScenario Save(Caller caller, string id, Scenario seen, Scenario edited)
    {
        var grant = access.Require(caller, Role.Planner, id);
        var saved = database.Write(store =>
        {
            var row = Find(store, id);
            var merged = ScenarioMerge.Merge(seen, edited, revisions.Get(id, row.Revision));
            Revisions.Append(store, row, merged);
            store.Record(grant, LogAction.Edited, id, row.Revision.Invariant());
            return new OpenScenario(row, merged);
        });
        revisions.Remember(id, saved.Row.Revision, saved.Scenario);
        notifier.Publish(id);
        return saved;
    }

    public void Delete(Caller caller, string id) => SetDeleted(caller, id, DateTime.UtcNow);

    public void Restore(Caller caller, string id) => SetDeleted(caller, id, null);

    private string Add(Grant grant, Scenario scenario)
    {
        var row = new ScenarioRow();
        database.Write(store =>
        {
            Revisions.Append(store, store.Scenarios.Add(row).Entity, scenario);
            store.Record(grant, LogAction.Created, row.Id, scenario.Name);
        });
        notifier.Publish(row.Id);
        return row.Id;
    }

    private void SetDeleted(Caller caller, string id, DateTime? when)
    {
        var grant = access.Require(caller, Role.Planner, id);
        database.Write(store =>
        {
            var row = store.Scenarios.Find(id) ?? throw RefusedException.NotFound();
            row.DeletedAt = when;
            store.Record(grant, when is null ? LogAction.Restored : LogAction.Deleted, id, row.Name);
        });
        notifier.Publish(id);
    }
}
