namespace UavRecon.Engine.Solving.Search;

/// <summary>The part of its own route that a drone gives, and the part of the other's that it takes.</summary>
internal readonly record struct Trade(Range Given, Range Taken, bool IsReversed = false);
