namespace UavRecon.Engine.Surveys;

/// <summary>How much of a picture is also in the one beside it, and in the one after it.</summary>
public sealed record Overlap(double SidePercent, double FrontPercent)
{
    /// <summary>For people who look through the pictures: enough that drift and tilt leave no gaps.</summary>
    public static Overlap Search { get; } = new(SidePercent: 20, FrontPercent: 40);

    /// <summary>For software that stitches the pictures together.</summary>
    public static Overlap Map { get; } = new(SidePercent: 70, FrontPercent: 80);
}
