using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Coverage;

public sealed record CoverOptions
{
    /// <summary>Add no more than this, and choose those that bring in the most sites.</summary>
    public int? MaxCenters { get; init; }

    /// <summary>
    /// Where a center could be set up, in the scenario's coordinates. The sites' own places when null.
    /// </summary>
    public IReadOnlyList<CommandCenter>? Candidates { get; init; }
}

/// <summary>
/// Centers to add, with ids that the scenario does not use, and the sites that would still be out of reach.
/// </summary>
public sealed record CoverProposal(IReadOnlyList<CommandCenter> Centers, IReadOnlyList<Site> OutOfReach)
{
    /// <summary>Those with ground that a drone cannot reach, or only with no battery to spare.</summary>
    public IReadOnlyList<Survey> SurveysOutOfReach { get; init; } = [];

    public Scenario AddTo(Scenario scenario) =>
        scenario with
        {
            CommandCenters = [.. scenario.CommandCenters, .. Centers],
        };
}

/// <summary>Proposes new centers that bring far sites and surveys in reach.</summary>
public static class LaunchPoints
{
    private const int AmpleCandidates = 2_500;

    // Among more than that, candidates are thinned to one in each square of this share of the shortest range.
    private const double SquareShare = 0.02;

    /// <summary>As few as it can find. None lies in a no-fly zone, and the fleet can get to each.</summary>
    /// <exception cref="BadInputException">
    /// The scenario has faults or no drone, or the options cannot be used.
    /// </exception>
    public static CoverProposal Propose(
        Scenario scenario,
        CoverOptions? options = null,
        CancellationToken cancel = default
    )
    {
        options ??= new CoverOptions();
        BadInputException.ThrowIfAny(Faults(scenario, options));

        var room = Limits.Centers - scenario.CommandCenters.Count;
        var mostAdded = Math.Min(room, options.MaxCenters ?? room);
        var asSites = SurveyPoints.AddedTo(scenario);
        var candidates = TerrainShortlist.Of(asSites, Candidates(asSites, options), mostAdded, cancel);
        var map = new CoverMap(asSites, candidates, cancel);
        var added = new CoverSearch(map, mostAdded, cancel).Run();
        new CoverCentring(asSites, map).Centre(added);
        added.Sort();
        return Proposal(
            scenario,
            AsCenters(scenario, added.Select(center => map.Centers[center])),
            map.OutOfReach(added)
        );
    }

    /// <summary>Why a center cannot stand at its place, if it cannot.</summary>
    public static IReadOnlyList<Fault> Validate(Scenario scenario, CommandCenter center)
    {
        var faults = ScenarioRules.Faults(
            new Scenario { Coordinates = scenario.Coordinates, CommandCenters = [center] }
        );
        if (faults.Count == 0 && scenario.ZoneAt(center.Position) is { } zone)
        {
            faults.Add(new Fault("", "", Messages.UnservedInsideZone.With(zone.Label)));
        }

        return faults;
    }

    /// <summary>Judges centers as a planner has moved or dropped them.</summary>
    public static CoverProposal Assess(Scenario scenario, IReadOnlyList<CommandCenter> centers)
    {
        var map = new CoverMap(SurveyPoints.AddedTo(scenario), centers, CancellationToken.None);
        var usable = Enumerable.Range(map.Existing, centers.Count);
        return Proposal(scenario, centers, map.OutOfReach(usable));
    }

    private static CoverProposal Proposal(
        Scenario scenario,
        IReadOnlyList<CommandCenter> centers,
        List<Site> outOfReach
    )
    {
        var wholes = outOfReach.ToLookup(site => site.PieceOf);
        return new CoverProposal(centers, [.. wholes[null]])
        {
            SurveysOutOfReach = [.. scenario.Surveys.Where(survey => wholes.Contains(survey.StopId))],
        };
    }

    private static List<Fault> Faults(Scenario scenario, CoverOptions options)
    {
        var faults = ScenarioRules.Faults(scenario);
        var rules = new RecordRules(faults, "");
        rules.Between("maxCenters", options.MaxCenters ?? 0, 0, Limits.Centers);
        rules.AtMost("candidates", options.Candidates?.Count ?? 0, Limits.Sites);
        foreach (var (index, candidate) in (options.Candidates ?? []).Index())
        {
            var candidateRules = new RecordRules(faults, $"candidates[{index}]", candidate.Id);
            candidateRules.Locate(scenario.Coordinates, candidate.Position);
        }

        if (scenario.Drones.Count == 0)
        {
            rules.Fail("drones", Messages.NeedsDrone);
        }

        return faults;
    }

    private static List<Place> Candidates(Scenario scenario, CoverOptions options)
    {
        IEnumerable<Place> given = (IEnumerable<Place>?)options.Candidates ?? scenario.Sites;
        var allowed = given
            .Where(place => scenario.ZoneAt(place.Position) is null)
            .DistinctBy(place => place.Position)
            .ToList();
        return allowed.Count > AmpleCandidates ? Thinned(scenario, allowed) : allowed;
    }

    /// <summary>A site whose inspection nearly fills a battery keeps its own place, as no other may do.</summary>
    private static List<Place> Thinned(Scenario scenario, List<Place> candidates)
    {
        var flights = scenario.Drones.Select(drone => SortieModel.Of(scenario, drone)).ToList();
        var shortest = flights.MinBy(flight => flight.UsableBattery / flight.FastestPace)!;
        var squareKm = SquareShare * shortest.UsableBattery / shortest.FastestPace;
        var taken = new HashSet<(double, double, double)>();
        return candidates.FindAll(place => IsFirstInSquare(place) || NeedsOwnPlace(place));

        bool IsFirstInSquare(Place place)
        {
            var spot = shortest.Airspace.Locate(place.Position);
            return taken.Add(
                (Math.Floor(spot.X / squareKm), Math.Floor(spot.Y / squareKm), Math.Floor(spot.Z / squareKm))
            );
        }

        bool NeedsOwnPlace(Place place) =>
            place is Site site
            && !scenario.SplitInspections
            && shortest.Inspection(site).Battery > shortest.UsableBattery / 2;
    }

    private static List<CommandCenter> AsCenters(Scenario scenario, IEnumerable<Place> chosen)
    {
        var centers = new List<CommandCenter>();
        foreach (var (place, id) in chosen.Zip(FreshIds.ForPlaces(scenario, "L")))
        {
            var name = place is Site ? $"{id} ({place.Label})" : place.Label;
            centers.Add(new CommandCenter(id, place.Position) { Name = name.Cut(Limits.NameLength) });
        }

        return centers;
    }
}
