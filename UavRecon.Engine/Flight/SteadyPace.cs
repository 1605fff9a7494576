using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Flight;

/// <summary>In calm air over flat ground, a leg's minutes follow from its length alone.</summary>
internal readonly struct SteadyPace
{
    /// <summary>Leaves a figure as it is, for a table that already holds minutes.</summary>
    public static readonly SteadyPace OfMinutes = new(speedKmh: 60, Braking.None);

    private readonly Braking braking;
    private readonly double minutesPerKm;
    private readonly double rampKm;
    private readonly double fullLoss;

    public SteadyPace(double speedKmh, Braking braking)
    {
        this.braking = braking;
        minutesPerKm = 60 / speedKmh;
        fullLoss = braking.FullLoss(speedKmh / 60);

        // A leg of no length loses nothing.
        rampKm = braking.IsFree ? 0 : Math.Max(double.Epsilon, braking.RampKm(speedKmh / 60));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Minutes(double km) => ReachesFullSpeed(km) ? LongLegMinutes(km) : ShortLegMinutes(km);

    /// <summary>False too for what is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ReachesFullSpeed(double km) => km >= rampKm;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LongLegMinutes(double km) => (km * minutesPerKm) + fullLoss;

    // Out of line, so that the search's inner loops stay small.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private double ShortLegMinutes(double km)
    {
        var cruise = km * minutesPerKm;
        return cruise + braking.Loss(km, cruise);
    }
}
