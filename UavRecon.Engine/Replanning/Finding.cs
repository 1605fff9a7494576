using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

public enum Damage
{
    None,
    Minor,
    Major,
    Destroyed,
}

/// <summary>How well a rescue team can get there.</summary>
public enum GroundAccess
{
    Open,
    Limited,
    Blocked,
}

/// <summary>
/// What staff make of a site, or of a spot in a survey. It confirms nothing, since a note may come from a phone call:
/// <see cref="SiteSeen"/> does that. One with no field set says that its pictures show nothing to report.
/// </summary>
/// <param name="Site">A site's id, or a survey's <see cref="Scenarios.Survey.StopId"/>.</param>
public sealed record Finding(string Site) : MissionEvent
{
    /// <summary>The id of its survey, if it is in one.</summary>
    public string? Survey => Scenarios.Survey.IdInStop(Site);

    /// <summary>Where in the survey.</summary>
    public Position? Position { get; init; }

    /// <summary>All who are there. It replaces an earlier count, and does not add to it.</summary>
    public int? PeopleFound { get; init; }

    public Damage? Damage { get; init; }

    public GroundAccess? Access { get; init; }

    public string? Note { get; init; }

    /// <summary>Reopens the site as <see cref="SiteNotSeen"/> does, or the survey round its position.</summary>
    public bool LookAgain { get; init; }

    /// <summary>The id of the picture that shows it.</summary>
    public string? Photo { get; init; }
}
