namespace UavRecon.Engine.Solving;

/// <summary>A cruise from a center to a site, and one from that site to a center.</summary>
internal readonly record struct HopPair(Hop TakeOff, Hop Landing)
{
    // The centers differ, so that two missing hops never seem to share one.
    private static readonly Hop NoTakeOff = new(Center: -1, double.PositiveInfinity);
    private static readonly Hop NoLanding = new(Center: -2, double.PositiveInfinity);

    public static HopPair NearestOf(Hop[] takeOffs, Hop[] landings) =>
        new(takeOffs.FirstOrDefault(NoTakeOff), landings.FirstOrDefault(NoLanding));
}
