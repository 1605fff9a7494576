using UavRecon.Web.Storage;

namespace UavRecon.Web.Scenarios;

/// <summary>A scenario's row, with its present revision.</summary>
internal sealed record OpenScenario(ScenarioRow Row, Scenario Scenario);

/// <summary>Lists, makes, edits and deletes scenarios, for those who may.</summary>
internal sealed class ScenarioService(
    Database database,
    Revisions revisions,
    AccessControl access,
    ChangeNotifier notifier
)
{
    // Letters of a name that are kept free for the words that mark a copy.
    private const int RoomForCopyMark = 20;

    public static ScenarioRow Find(Store store, string id)
    {
        var found = store.Scenarios.FirstOrDefault(row => row.Id == id && row.DeletedAt == null);
        return found ?? throw new RefusedException(Refusal.NotFound, Text.NoSuchScenario);
    }

    public static Scenario AsCopy(Scenario scenario)
    {
        var name = scenario.Name.Cut(Limits.NameLength - RoomForCopyMark);
        return scenario with { Name = Text.CopyOf.With(name) };
    }

    /// <summary>Only a store that has never held the sample gets it, so a deleted sample stays deleted.</summary>
    public void LoadSampleIntoNewStore()
    {
        var wasLoaded = database.Read(store =>
            store.Log.Any(entry => entry.Action == LogAction.Created && entry.Who == Grant.CommandLine.Name)
        );
        if (!wasLoaded)
        {
            Add(Grant.CommandLine, Samples.Zhengzhou);
        }
    }

    /// <summary>The scenarios that the caller may see, the last changed first. Deleted ones are for planners.</summary>
    public List<ScenarioRow> List(Caller caller, bool deleted = false)
    {
        var grant = deleted ? access.Require(caller, Role.Planner) : access.RequireAny(caller);
        return database.Read(store =>
        {
            var rows = store.Scenarios.Where(row => (row.DeletedAt != null) == deleted);
            if (grant.ScenarioId is { } sharedId)
            {
                rows = rows.Where(row => row.Id == sharedId);
            }

            return rows.OrderByDescending(row => row.UpdatedAt).ToList();
        });
    }

    public OpenScenario Open(Caller caller, string id, Role role = Role.Viewer)
    {
        access.Require(caller, role, id);
        var row = database.Read(store => Find(store, id));
        return new OpenScenario(row, revisions.Get(id, row.Revision));
    }

    /// <param name="make">Called only once the caller is known to be allowed, since it may find faults.</param>
    public string Create(Caller caller, Func<Scenario> make)
    {
        var grant = access.Require(caller, Role.Planner);
        return Add(grant, make());
    }

    public string Copy(Caller caller, string id) => Create(caller, () => AsCopy(Open(caller, id).Scenario));

    /// <summary>
    /// Saves the change from <paramref name="seen"/> to <paramref name="edited"/> on top of whatever others have saved
    /// since.
    /// </summary>
    /// <exception cref="RefusedException">Someone else has changed the same field.</exception>
    public OpenScenario Save(Caller caller, string id, Scenario seen, Scenario edited) =>
        Change(caller, id, present => ScenarioMerge.Merge(seen, edited, present.Scenario));

    /// <summary>Nothing else is saved between the edit's look at the scenario and its result being stored.</summary>
    public OpenScenario Change(Caller caller, string id, Func<OpenScenario, Scenario> edit)
    {
        var grant = access.Require(caller, Role.Planner, id);
        var revisionBefore = 0;
        var saved = database.Write(store =>
        {
            var row = Find(store, id);
            revisionBefore = row.Revision;
            var edited = edit(new OpenScenario(row, revisions.Get(id, row.Revision)));
            var stored = revisions.Append(store, row, edited);
            if (row.Revision != revisionBefore)
            {
                store.Record(grant, LogAction.Edited, id, row.Revision.Invariant());
            }

            return new OpenScenario(row, stored);
        });

        // Pages may still be asking for the revision just before.
        revisions.Forget(id, revisionBefore - 1);
        revisions.Remember(id, saved.Row.Revision, saved.Scenario);
        notifier.Publish(id);
        return saved;
    }

    public void Delete(Caller caller, string id) => SetDeletedAt(caller, id, DateTime.UtcNow, LogAction.Deleted);

    public void Restore(Caller caller, string id) => SetDeletedAt(caller, id, null, LogAction.Restored);

    private string Add(Grant grant, Scenario scenario)
    {
        var row = new ScenarioRow();
        database.Write(store =>
        {
            store.Scenarios.Add(row);
            revisions.Append(store, row, scenario);
            store.Record(grant, LogAction.Created, row.Id, scenario.Name);
        });
        notifier.Publish(row.Id);
        return row.Id;
    }

    private void SetDeletedAt(Caller caller, string id, DateTime? deletedAt, LogAction action)
    {
        var grant = access.Require(caller, Role.Planner);
        database.Write(store =>
        {
            var row = store.Scenarios.Find(id) ?? throw RefusedException.NotFound();
            row.DeletedAt = deletedAt;
            store.Record(grant, action, id, row.Name);
        });
        access.AccessChanged();
    }
}
