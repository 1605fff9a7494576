namespace UavRecon.Engine.Solving.Search;

/// <summary>A leg of a route that a site could go into: the one right before or after a site.</summary>
internal readonly record struct Gap(int Beside, bool IsAfter);
