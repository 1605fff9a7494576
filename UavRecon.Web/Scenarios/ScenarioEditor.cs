using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Web.Scenarios;

/// <summary>What a click on the map adds.</summary>
public enum MapTool
{
    None,
    Site,
    Center,
    Zone,
}

/// <summary>One page's editing of a scenario. Each edit is checked and saved at once, and can be undone.</summary>
/// <param name="save">Stores the change from its first argument to its second, and returns the scenario as it then stands.</param>
/// <param name="changed">Redraws the page, with a refusal to show if there was one.</param>
public sealed class ScenarioEditor(
    Func<Scenario, Scenario, Scenario> save,
    Selection selection,
    Action<string?> changed
)
{
    private readonly Stack<(Scenario Before, Scenario After)> done = [],
        undone = [];
    private readonly List<Position> outline = [];

    public Scenario Current { get; set; } = new();

    public MapTool Tool { get; private set; }

    /// <summary>The corners so far of the zone being drawn.</summary>
    public IReadOnlyList<Position> Outline => outline;

    public bool CanUndo => done.Count > 0;

    public bool CanRedo => undone.Count > 0;

    /// <summary>Throws the reason if the result is refused, and then changes nothing.</summary>
    public void Apply(Func<Scenario, Scenario> edit)
    {
        var (before, after) = (Current, edit(Current));
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(after));
        Current = save(before, after);
        done.Push((before, after));
        undone.Clear();
        changed(null);
    }

    /// <summary>For edits that have no field of their own to show a refusal in.</summary>
    public void Try(Action action) => changed(Attempt.FaultOf(action));

    public void Undo() => Replay(done, undone);

    public void Redo() => Replay(undone, done);

    public void Use(MapTool tool)
    {
        Tool = Tool == tool ? MapTool.None : tool;
        outline.Clear();
        changed(null);
    }

    public void AddAt(Position position)
    {
        if (Tool == MapTool.Zone)
        {
            outline.Add(position);
            return;
        }

        var id = FreshIds.ForPlaces(Current).First();
        Apply(scenario =>
            Tool == MapTool.Center
                ? scenario with
                {
                    CommandCenters = [.. scenario.CommandCenters, new CommandCenter(id, position)],
                }
                : scenario with
                {
                    Sites = [.. scenario.Sites, new Site(id, position, 1, 1, 0)],
                }
        );
        selection.SelectPlace(id);
    }

    public void FinishZone()
    {
        Apply(scenario =>
            scenario with
            {
                NoFlyZones =
                [
                    .. scenario.NoFlyZones,
                    new NoFlyZone(FreshIds.After(scenario.NoFlyZones, "z").First(), [.. outline]),
                ],
            }
        );
        Use(MapTool.None);
    }

    public void Move(string placeId, Position position)
    {
        var place = Current.CommandCenters.Concat<Place>(Current.Sites).FirstOrDefault(place => place.Id == placeId)
            ?? throw RefusedException.NotFound();
        Apply(scenario => scenario.Replace(place with { Position = position }));
        selection.SelectPlace(placeId);
    }

    /// <summary>A step that clashes with another person's later edit is dropped, so that it cannot block the ones before it.</summary>
    private void Replay(Stack<(Scenario Before, Scenario After)> from, Stack<(Scenario Before, Scenario After)> to) =>
        Try(() =>
        {
            if (from.TryPop(out var step))
            {
                try
                {
                    Current = save(step.After, step.Before);
                    to.Push((step.After, step.Before));
                }
                catch (RefusedException refused) when (refused.Refusal == Refusal.StoreUnavailable)
                {
                    from.Push(step);
                    throw;
                }
            }
        });
}
