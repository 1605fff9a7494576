using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary><paramref name="Speed"/> is over the ground in m/s, on the leg that follows.</summary>
internal sealed record Waypoint(Position LonLat, double HoldSeconds, double Speed)
{
    /// <summary>Above the take-off, and negative below it.</summary>
    public double HeightMetres { get; init; }

    /// <summary>The site that is inspected here, if any.</summary>
    public Site? Site { get; init; }

    /// <summary>The survey that the leg that follows takes pictures of, if any.</summary>
    public Survey? Survey { get; init; }

    /// <summary>Whether a stretch begins or ends here, or one survey's gives way to another's.</summary>
    public bool IsEndOfStretch { get; init; }

    /// <summary>To a millimetre a second, as every format writes it.</summary>
    public double RoundedSpeed => Math.Round(Speed, 3);

    public double RoundedHeight => Rounded(HeightMetres);

    /// <summary>To a millimetre. Adding zero keeps a minus sign off what rounds to nothing.</summary>
    public static double Rounded(double metres) => Math.Round(metres, 3) + 0.0;
}
