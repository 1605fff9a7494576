using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Surveys;

/// <summary>Some of a survey's ground, to draw: a polygon, or for a line a part of that line.</summary>
public sealed record SurveyPatch(IReadOnlyList<Position> Outline, IReadOnlyList<IReadOnlyList<Position>> Holes);
