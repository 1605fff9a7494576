namespace UavRecon.Engine.Surveys;

/// <summary>The ground in one picture that is taken straight down, with its width across the lane.</summary>
public readonly record struct Footprint(double WidthMetres, double LengthMetres)
{
    /// <summary>Across a picture of 12 megapixels. No model says how many its camera has.</summary>
    public const int AssumedPixels = 4_000;

    // The sides of a 4:3 frame, as shares of its diagonal.
    private const double WidthShare = 0.8;
    private const double LengthShare = 0.6;

    public double CentimetresPerPixel => 100 * WidthMetres / AssumedPixels;

    /// <param name="fovDegrees">The camera's diagonal field of view.</param>
    public static Footprint From(double heightMetres, double fovDegrees)
    {
        var diagonal = 2 * heightMetres * Math.Tan(double.DegreesToRadians(fovDegrees) / 2);
        return new Footprint(WidthShare * diagonal, LengthShare * diagonal);
    }

    public double LaneMetres(double sidePercent) => Gap(WidthMetres, sidePercent);

    public double PhotoMetres(double frontPercent) => Gap(LengthMetres, frontPercent);

    /// <summary>Negative where ground between the lanes is in no picture.</summary>
    public double SidePercent(double laneMetres) => 100 * (1 - (laneMetres / WidthMetres));

    /// <summary>Negative where ground along a lane is in no picture.</summary>
    public double FrontPercent(double photoMetres) => 100 * (1 - (photoMetres / LengthMetres));

    /// <summary>Rounded down to a tenth, so that the overlap is at least what was asked for.</summary>
    private static double Gap(double metres, double overlapPercent) =>
        Math.Floor(10 * metres * (1 - (overlapPercent / 100))) / 10;
}
