namespace UavRecon.Engine.Solving.Search;

/// <summary>The annealing's settings at one moment. <see cref="Tuning"/> holds their schedule.</summary>
/// <param name="Temperature">The mean rise in cost that a move is allowed.</param>
/// <param name="Softness">
/// The minutes past the level at which a minute costs one more. See <see cref="TimeCost"/>.
/// </param>
/// <param name="TargetDepth">How many minutes under the best figure so far the target lies.</param>
/// <param name="Penalty">For each minute past the target.</param>
/// <param name="HandicapRate">How fast the <see cref="Handicaps"/> adapt; 0 leaves them as they are.</param>
/// <param name="Weight">
/// What a minute costs on a route below the level. Where it is low, a drone that lands early takes on a whole sortie
/// to spare the others a few minutes.
/// </param>
internal readonly record struct AnnealingSettings(
    double Temperature,
    double Softness,
    double TargetDepth,
    double Penalty,
    double HandicapRate = 0,
    double Weight = 1
);
