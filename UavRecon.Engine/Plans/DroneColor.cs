using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>A drone's look on every screen and in every export, by its place in the fleet.</summary>
/// <param name="Ink">A text colour that reads well on <paramref name="Fill"/>.</param>
/// <param name="Dash">Tells drones apart once the colours repeat.</param>
public sealed record DroneColor(string Fill, string Ink, string? Dash)
{
    // Okabe and Ito's colour-blind-safe set, without the yellow and black that vanish on a light or a dark map.
    private static readonly string[] Fills =
    [
        "#0072b2",
        "#e69f00",
        "#009e73",
        "#cc79a7",
        "#56b4e9",
        "#d55e00",
        "#9a7fe0",
        "#999933",
    ];

    private static readonly string?[] Dashes = [null, "10 7", "2 6", "12 6 2 6"];

    public string Css => $"--drone:{Fill};--drone-ink:{Ink}";

    public static DroneColor At(int index)
    {
        var (round, fill) = Math.DivRem(index, Fills.Length);
        var isDark = fill == 0;
        return new DroneColor(Fills[fill], isDark ? "#ffffff" : "#000000", Dashes[round % Dashes.Length]);
    }

    public static DroneColor Of(Scenario scenario, string droneId) => At(scenario.NumberOf(droneId) - 1);
}
