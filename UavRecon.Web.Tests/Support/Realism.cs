namespace UavRecon.Web.Tests.Support;

/// <summary>How much of real flight a drawn scenario has. Each level holds the one before.</summary>
public enum Realism
{
    Paper,

    /// <summary>Climbing, braking, hover drain, heights and mission formats.</summary>
    Flight,
    Terrain,
}

internal static class RealismDraws
{
    /// <summary>RULE_SEEDS asks for a longer run.</summary>
    public static TheoryData<int, Realism> Seeds(int paper, int flight, int terrain)
    {
        int? longer = int.TryParse(Environment.GetEnvironmentVariable("RULE_SEEDS"), out var count) ? count : null;
        return
        [
            .. Enumerable.Range(1, Math.Max(paper, longer ?? 0)).Select(seed => (seed, Realism.Paper)),
            .. Enumerable.Range(1, longer ?? flight).Select(seed => (seed, Realism.Flight)),
            .. Enumerable.Range(1, longer ?? terrain).Select(seed => (seed, Realism.Terrain)),
        ];
    }

    public static Scenario With(this Scenario scenario, Realism realism, int seed)
    {
        if (realism == Realism.Paper)
        {
            return scenario;
        }

        var rng = new Rng(seed, 20);
        var flown = scenario with
        {
            Models = [.. scenario.Models.Select(model => WithFlightValues(model, rng))],
            Drones = [.. scenario.Drones.Select(drone => drone with { HeightMetres = Maybe(rng, 35, 115) })],
        };
        return realism == Realism.Terrain ? flown.Over(Hills.Rolling(seed)) : flown;
    }

    private static DroneModel WithFlightValues(DroneModel model, Rng rng) =>
        model with
        {
            EnduranceMinutes = model.EnduranceMinutes + 4,
            ClimbMps = Maybe(rng, 2, 6),
            DescentMps = Maybe(rng, 1.5, 4),
            LandingSeconds = Maybe(rng, 5, 25),
            AccelerationMps2 = Maybe(rng, 0.5, 4),
            StopSeconds = Maybe(rng, 1, 8),
            HoverEnduranceMinutes = Maybe(rng, 0.7, 1.4) * model.EnduranceMinutes,
            MissionFormat = rng.Pick<MissionFileFormat?>([null, .. Enum.GetValues<MissionFileFormat>()]),
        };

    private static double? Maybe(Rng rng, double least, double most) =>
        rng.Chance(0.8) ? rng.Between(least, most) : null;
}
