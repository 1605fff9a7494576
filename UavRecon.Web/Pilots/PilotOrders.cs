namespace UavRecon.Web.Pilots;

/// <summary>What a pilot's page shows, in the reader's language.</summary>
public sealed record PilotOrders(string Drone, string ScenarioName, string Format)
{
    /// <summary>Null until the mission has started.</summary>
    public double? Minute { get; init; }

    /// <summary>Null until a plan is published.</summary>
    public string? PlanId { get; init; }

    public string? PlanTitle { get; init; }

    /// <summary>The plan that <see cref="Change"/> compares this one with.</summary>
    public string? EarlierPlanId { get; init; }

    public string? Change { get; init; }

    /// <summary>What the pilot must act on at once.</summary>
    public IReadOnlyList<string> Alerts { get; init; } = [];

    /// <summary>Whether the drone may still be flying a sortie of the plan before.</summary>
    public bool MayBeUpOnOldOrders { get; init; }

    /// <summary>Those whose landing has not been reported.</summary>
    public IReadOnlyList<PilotSortie> Sorties { get; init; } = [];

    /// <summary>Sites in none of those, which the drone should have passed, and of which no one has had word.</summary>
    public IReadOnlyList<PilotSite> DueSites { get; init; } = [];

    /// <summary>The rest of the sites that it has had.</summary>
    public IReadOnlyList<PilotSite> EarlierSites { get; init; } = [];

    /// <summary>What the format refuses or warns of.</summary>
    public IReadOnlyList<string> FileNotes { get; init; } = [];

    public IReadOnlyList<string> SetByHand { get; init; } = [];
}

/// <param name="File">Null if the plan cannot be written in the chosen format.</param>
public sealed record PilotSortie(
    int Number,
    string Title,
    string Start,
    string End,
    PilotFile? File,
    IReadOnlyList<PilotSite> Sites
)
{
    public bool StartsInTheAir { get; init; }

    /// <summary>Its pads and its lost-link action.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

public sealed record PilotFile(string Name, string Address);

/// <param name="Word">The last report of it, if there is one.</param>
public sealed record PilotSite(string Id, string Title, string Details, string? Word)
{
    /// <summary>Whether it stands for a <see cref="SurveyTask"/>, whose key is then its id.</summary>
    public bool IsSurvey { get; init; }
}
