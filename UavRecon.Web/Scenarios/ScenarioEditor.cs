namespace UavRecon.Web.Scenarios;

/// <summary>One page's editing of a scenario. Each edit is checked and saved at once, and can be undone.</summary>
/// <param name="save">Stores the change from one scenario to another, and returns the one that then stands.</param>
/// <param name="changed">Redraws the page, with a refusal to show if there was one.</param>
public sealed class ScenarioEditor(
    Func<Scenario, Scenario, Scenario> save,
    Selection selection,
    Action<string?> changed
)
{
    private const int FewestZoneCorners = 3;

    private readonly Stack<Edit> done = [];
    private readonly Stack<Edit> undone = [];
    private readonly List<Position> outline = [];

    public Scenario Current { get; set; } = new();

    public MapTool Tool { get; private set; }

    /// <summary>The corners so far of the zone being drawn.</summary>
    public IReadOnlyList<Position> Outline => outline;

    public bool CanFinishZone => outline.Count >= FewestZoneCorners;

    public bool CanUndo => done.Count > 0;

    public bool CanRedo => undone.Count > 0;

    /// <summary>Throws the reason if the result is refused, and then changes nothing.</summary>
    public void Apply(Func<Scenario, Scenario> edit)
    {
        var before = Current;
        var after = edit(before);
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(after));
        Current = save(before, after);
        done.Push(new Edit(before, after));
        undone.Clear();
        changed(null);
    }

    /// <summary>For edits that have no field of their own to show a refusal in.</summary>
    public void Try(Action action) => changed(Attempt.FaultOf(action));

    public void TryRemove(ScenarioRecord record) => Try(() => Apply(scenario => scenario.Remove(record)));

    public void Undo() => Try(() => ReverseLast(from: done, to: undone));

    public void Redo() => Try(() => ReverseLast(from: undone, to: done));

    /// <summary>Picks a tool up, or puts it down if it is the one in use.</summary>
    public void Use(MapTool tool)
    {
        Tool = Tool == tool ? MapTool.None : tool;
        outline.Clear();
        changed(null);
    }

    /// <summary>Adds what the tool in use adds: a zone's corner, a center or a site.</summary>
    public void AddAt(Position position)
    {
        if (Tool == MapTool.Zone)
        {
            outline.Add(position);
            return;
        }

        var id = FreshIds.ForPlaces(Current).First();
        if (Tool == MapTool.Center)
        {
            var center = new CommandCenter(id, position);
            Apply(scenario => scenario with { CommandCenters = [.. scenario.CommandCenters, center] });
        }
        else
        {
            var site = new Site(id, position, BaseMinutes: 1, Priority: 1, TrappedPeople: 0);
            Apply(scenario => scenario with { Sites = [.. scenario.Sites, site] });
        }

        selection.SelectPlace(id);
    }

    public void FinishZone()
    {
        var id = FreshIds.After(Current.NoFlyZones, "z").First();
        var zone = new NoFlyZone(id, [.. outline]);
        Apply(scenario => scenario with { NoFlyZones = [.. scenario.NoFlyZones, zone] });
        Use(MapTool.None);
    }

    public void Move(string placeId, Position position)
    {
        var places = Current.CommandCenters.Concat<Place>(Current.Sites);
        var place = places.FirstOrDefault(each => each.Id == placeId) ?? throw RefusedException.NotFound();
        Apply(scenario => scenario.Replace(place with { Position = position }));
        selection.SelectPlace(placeId);
    }

    /// <summary>
    /// An edit that clashes with another person's later one is dropped, so that it cannot block those before it. One
    /// that only the store refused is kept for another try.
    /// </summary>
    private void ReverseLast(Stack<Edit> from, Stack<Edit> to)
    {
        if (!from.TryPop(out var edit))
        {
            return;
        }

        try
        {
            Current = save(edit.After, edit.Before);
            to.Push(new Edit(Before: edit.After, After: edit.Before));
        }
        catch (RefusedException refused) when (refused.Refusal == Refusal.StoreUnavailable)
        {
            from.Push(edit);
            throw;
        }
    }

    private sealed record Edit(Scenario Before, Scenario After);
}
