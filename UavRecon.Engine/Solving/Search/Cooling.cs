namespace UavRecon.Engine.Solving.Search;

/// <summary>The annealing's settings at one moment, in minutes. <see cref="Tariff"/> says what the last two do.</summary>
internal readonly record struct Heat(double Temperature, double TargetDepth, double Softness);

/// <summary>How the heat falls over one round, scaled to the flight between neighbouring sites.</summary>
internal readonly record struct Cooling(double LegMinutes, double Hot, double Cold)
{
    private static readonly double Depth0 = Tune.Get("D0", 0.4);
    private static readonly double Depth1 = Tune.Get("D1", 0.03);
    private static readonly double Soft0 = Tune.Get("K0", 3);
    private static readonly double Soft1 = Tune.Get("K1", 0.3);

    public static double TypicalLeg(Problem problem)
    {
        var pace = problem.FastestPace.Average();
        var legs = problem.Servable.Select(site => problem.Neighbours.OwnClass[site].Take(2).Select(near => near.Km).DefaultIfEmpty(problem.Neighbours.CenterKm[site]).Average());
        var inspection = problem.Servable.Average(site => problem.Drones[0].Model.Inspection[site]);
        return Math.Max(legs.Average() * pace, Math.Max(0.05 * inspection, 1e-6));
    }

    public Heat At(double progress)
    {
        var leg = LegMinutes;
        double Fall(double from, double to) => leg * from * Math.Pow(to / from, progress);
        return new Heat(Fall(Hot, Cold), Fall(Depth0, Depth1), Fall(Soft0, Soft1));
    }
}
