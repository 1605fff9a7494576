namespace UavRecon.Engine.Geography;

internal delegate double LineCost(in Spot from, in Spot to);

/// <summary>What ways round zones are compared by: their km, or one drone's minutes.</summary>
/// <param name="Straight">The cost of one straight line. A way costs the sum of its lines.</param>
/// <param name="AtLeast">No way between two spots costs less.</param>
internal sealed record Yardstick(LineCost Straight, LineCost AtLeast);
