using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>A report on one stretch of a survey or, with no path, on all of it.</summary>
public abstract record SurveyReport(string Survey) : MissionEvent
{
    /// <summary>A planned stretch or a part of one. A measured track would leave slivers between the lanes.</summary>
    public IReadOnlyList<Position>? Path { get; init; }

    /// <summary>By the positions of the path, so that a report that is sent again is known.</summary>
    public virtual bool Equals(SurveyReport? other) =>
        other is not null
        && base.Equals(other)
        && Survey == other.Survey
        && (Path ?? []).SequenceEqual(other.Path ?? []);

    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Survey);
}

/// <summary>The only thing that confirms a stretch.</summary>
public sealed record Surveyed(string Survey) : SurveyReport(Survey);

/// <summary>It has to be flown, whatever the clock says of the plans made so far.</summary>
public sealed record NotSurveyed(string Survey) : SurveyReport(Survey);

/// <summary>
/// A new survey, or a new shape or priority for the survey of that id. What is flown of it stays flown.
/// </summary>
public sealed record SurveyAdded(Survey Survey) : MissionEvent;

public sealed record SurveyRemoved(string Survey) : MissionEvent;
