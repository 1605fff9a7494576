namespace UavRecon.Web.Scenarios;

/// <summary>
/// One page's editing of a scenario. Each edit is checked and saved at once, and can be undone. Edits made while an
/// earlier one waits for the disk take their turns, each on the result of the one before.
/// </summary>
/// <param name="save">
/// Stores the change from one scenario to another, and returns the one that then stands. It runs off the page's thread.
/// </param>
/// <param name="changed">Redraws the page, with a refusal to show if there was one.</param>
public sealed class ScenarioEditor(
    Func<Scenario, Scenario, (Scenario Scenario, int Revision)> save,
    Selection selection,
    Action<string?> changed
)
{
    private readonly Stack<Edit> done = [];
    private readonly Stack<Edit> undone = [];
    private readonly List<Position> outline = [];
    private Task lastTurn = Task.CompletedTask;

    public Scenario Current { get; private set; } = new();

    public int Revision { get; private set; }

    /// <summary>A mission would take a changed id for one thing lost and another added, and forget its reports.</summary>
    public bool IsMissionUnderWay { get; set; }

    public MapTool Tool { get; private set; }

    /// <summary>The corners so far of the zone or survey being drawn.</summary>
    public IReadOnlyList<Position> Outline => outline;

    public bool IsOutlining => Tool is MapTool.Zone or MapTool.Area or MapTool.Line;

    public bool CanFinishOutline => outline.Count >= (Tool == MapTool.Line ? 2 : 3);

    /// <summary>For the areas that are drawn from now on. When null they are spaced for a search.</summary>
    public double? NewLaneMetres { get; set; }

    public bool CanUndo => done.Count > 0;

    public bool CanRedo => undone.Count > 0;

    /// <summary>Takes up what the store holds. A read that a later save has overtaken is ignored.</summary>
    public void Follow(Scenario stored, int revision)
    {
        if (revision >= Revision)
        {
            Current = stored;
            Revision = revision;
        }
    }

    /// <summary>Throws the reason if the result is refused, and then changes nothing.</summary>
    /// <param name="edit">Called when its turn comes, so it must work from the scenario that it is given.</param>
    public Task ApplyAsync(Func<Scenario, Scenario> edit) => InTurnAsync(() => MakeAsync(edit, changesId: false));

    public Task ChangeIdAsync(ScenarioRecord record, string id) =>
        InTurnAsync(() => MakeAsync(scenario => scenario.ChangeId(record, id), changesId: true));

    /// <summary>For edits that have no field of their own to show a refusal in. Returns whether it succeeded.</summary>
    public async Task<bool> TryAsync(Func<Task> action)
    {
        var fault = await Attempt.FaultOfAsync(action);
        changed(fault);
        return fault is null;
    }

    public Task<bool> TryApplyAsync(Func<Scenario, Scenario> edit) => TryAsync(() => ApplyAsync(edit));

    /// <summary>For a change that saves nothing.</summary>
    public void Try(Action action) => changed(Attempt.FaultOf(action));

    public Task TryRemoveAsync(ScenarioRecord record) => TryApplyAsync(scenario => scenario.Remove(record));

    public Task UndoAsync() => TryAsync(() => InTurnAsync(() => ReverseLastAsync(from: done, to: undone)));

    public Task RedoAsync() => TryAsync(() => InTurnAsync(() => ReverseLastAsync(from: undone, to: done)));

    /// <summary>Picks a tool up, or puts it down if it is the one in use.</summary>
    public void Use(MapTool tool)
    {
        Tool = Tool == tool ? MapTool.None : tool;
        outline.Clear();
        changed(null);
    }

    /// <summary>Adds what the tool in use adds: an outline's corner, a center or a site.</summary>
    public async Task AddAtAsync(Position position)
    {
        if (IsOutlining)
        {
            AddCorner(position);
            return;
        }

        var isCenter = Tool == MapTool.Center;
        var id = "";
        await ApplyAsync(scenario =>
        {
            id = FreshIds.ForPlaces(scenario).First();
            if (isCenter)
            {
                return scenario with { CommandCenters = [.. scenario.CommandCenters, new CommandCenter(id, position)] };
            }

            var site = new Site(id, position, BaseMinutes: 1, Priority: 1, TrappedPeople: 0);
            return scenario with { Sites = [.. scenario.Sites, site] };
        });
        selection.SelectPlace(id);
    }

    public void MoveOutlineCorner(int corner, Position position)
    {
        if (corner >= 0 && corner < outline.Count)
        {
            outline[corner] = position;
            changed(null);
        }
    }

    public void TakeBackCorner()
    {
        if (outline.Count > 0)
        {
            outline.RemoveAt(outline.Count - 1);
            changed(null);
        }
    }

    /// <summary>An outline that is refused stays, to be mended.</summary>
    public async Task FinishOutlineAsync()
    {
        if (!CanFinishOutline)
        {
            return;
        }

        // Taken away meanwhile, so that a second press cannot add it twice.
        var tool = Tool;
        Position[] corners = [.. outline];
        outline.Clear();
        try
        {
            await (tool == MapTool.Zone ? AddZoneAsync(corners) : AddSurveyAsync(corners, tool == MapTool.Line));
        }
        catch when (Tool == tool)
        {
            outline.InsertRange(0, corners);
            throw;
        }

        if (Tool == tool)
        {
            Use(MapTool.None);
        }
    }

    public async Task MoveAsync(string placeId, Position position)
    {
        await ApplyAsync(scenario =>
        {
            var places = scenario.CommandCenters.Concat<Place>(scenario.Sites);
            var place = places.FirstOrDefault(each => each.Id == placeId) ?? throw RefusedException.NotFound();
            return scenario.Replace(place with { Position = position });
        });
        selection.SelectPlace(placeId);
    }

    /// <summary>Ends once every edit made so far is saved or refused.</summary>
    public Task SettleAsync() => InTurnAsync(() => Task.CompletedTask);

    /// <summary>A double click gives the same place twice.</summary>
    private void AddCorner(Position position)
    {
        if (outline.Count == 0 || outline[^1] != position)
        {
            outline.Add(position);
        }
    }

    private Task AddZoneAsync(Position[] corners) =>
        ApplyAsync(scenario =>
        {
            var zone = new NoFlyZone(FreshIds.After(scenario.NoFlyZones, "z").First(), corners);
            return scenario with { NoFlyZones = [.. scenario.NoFlyZones, zone] };
        });

    private async Task AddSurveyAsync(Position[] corners, bool isLine)
    {
        Survey? added = null;
        await ApplyAsync(scenario =>
        {
            added = scenario.NewSurvey(corners, isLine, NewLaneMetres);
            return scenario with { Surveys = [.. scenario.Surveys, added] };
        });
        selection.SelectPlace(added?.StopId);
    }

    private Task InTurnAsync(Func<Task> step)
    {
        lastTurn = AfterAsync(lastTurn);
        return lastTurn;

        async Task AfterAsync(Task earlier)
        {
            // Whoever made the earlier edit is told of its refusal.
            await earlier.ConfigureAwait(
                ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext
            );
            await step();
        }
    }

    private async Task MakeAsync(Func<Scenario, Scenario> change, bool changesId)
    {
        var edit = new Edit(Before: Current, After: change(Current), changesId);
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(edit.After));
        await SaveAsync(edit);
        done.Push(edit);
        undone.Clear();
        changed(null);
    }

    private async Task SaveAsync(Edit edit)
    {
        if (edit.ChangesId && IsMissionUnderWay)
        {
            throw new BadInputException(Text.IdsFixedInMission);
        }

        var saved = await StoreThreads.RunAsync(() => save(edit.Before, edit.After));
        Follow(saved.Scenario, saved.Revision);
    }

    /// <summary>
    /// An edit that clashes with another person's later one is dropped, so that it cannot block those before it. One
    /// that only the store refused is kept for another try.
    /// </summary>
    private async Task ReverseLastAsync(Stack<Edit> from, Stack<Edit> to)
    {
        if (!from.TryPop(out var edit))
        {
            return;
        }

        try
        {
            var reverse = edit with { Before = edit.After, After = edit.Before };
            await SaveAsync(reverse);
            to.Push(reverse);
        }
        catch (RefusedException refused) when (refused.Refusal == Refusal.StoreUnavailable)
        {
            from.Push(edit);
            throw;
        }
    }

    private sealed record Edit(Scenario Before, Scenario After, bool ChangesId);
}
