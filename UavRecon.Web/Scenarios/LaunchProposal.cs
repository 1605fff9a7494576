using UavRecon.Engine.Coverage;

namespace UavRecon.Web.Scenarios;

/// <summary>
/// Launch points on trial. They can be moved and dropped, and the scenario is untouched until they are accepted.
/// </summary>
/// <param name="changed">Redraws the page.</param>
public sealed class LaunchProposal(Scenario scenario, Action changed)
{
    public Scenario Scenario { get; private set; } = scenario;

    /// <summary>Null while it is being worked out.</summary>
    public CoverProposal? Cover { get; private set; }

    public IReadOnlyList<CommandCenter> Centers => Cover?.Centers ?? [];

    /// <summary>The scenario as it would be.</summary>
    public Scenario Preview { get; private set; } = scenario;

    public bool Proposes(string placeId) => Centers.Any(center => center.Id == placeId);

    /// <exception cref="BadInputException">The options cannot be used. The last proposal then stays.</exception>
    public async Task WorkOutAsync(CoverOptions options, CancellationToken cancel)
    {
        var last = Cover;
        var workedOutFor = Scenario;
        Show(null);
        try
        {
            last = await Task.Run(() => LaunchPoints.Propose(workedOutFor, options, cancel), cancel);
        }
        catch (BadInputException)
        {
            Judge(last?.Centers ?? []);
            throw;
        }

        cancel.ThrowIfCancellationRequested();
        Judge(last.Centers);
    }

    /// <summary>For a scenario that someone has edited meanwhile.</summary>
    public void Follow(Scenario edited)
    {
        if (ReferenceEquals(edited, Scenario))
        {
            return;
        }

        Scenario = edited;
        if (Cover is not null)
        {
            Judge(Centers);
        }
    }

    /// <exception cref="BadInputException">The place is not a valid one, or lies in a no-fly zone.</exception>
    public void Replace(CommandCenter center)
    {
        BadInputException.ThrowIfAny(LaunchPoints.Validate(Scenario, center));
        Judge([.. Centers.Select(other => other.Id == center.Id ? center : other)]);
    }

    /// <summary>A name that says which site it stands at would no longer be true, so it goes.</summary>
    public void Move(string id, Position position) => Replace(new CommandCenter(id, position));

    public void Drop(string id) => Judge([.. Centers.Where(center => center.Id != id)]);

    private void Judge(IReadOnlyList<CommandCenter> centers) =>
        Show(LaunchPoints.Assess(Scenario, WithFreeIds(centers)));

    private List<CommandCenter> WithFreeIds(IReadOnlyList<CommandCenter> centers)
    {
        var taken = Scenario.CommandCenters.Concat<Place>(Scenario.Sites).Select(place => place.Id).ToHashSet();
        if (!centers.Any(center => taken.Contains(center.Id)))
        {
            return [.. centers];
        }

        return [.. centers.Zip(FreshIds.ForPlaces(Scenario, "L"), (center, id) => center with { Id = id })];
    }

    private void Show(CoverProposal? cover)
    {
        Cover = cover;
        Preview = cover?.AddTo(Scenario) ?? Scenario;
        changed();
    }
}
