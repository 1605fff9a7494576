using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Flight;

// A stretch of a survey is flown like a leg: from rest to rest, and at the drone's own height.
internal sealed partial class SortieModel
{
    // Lanes are spaced for one height. Much nearer the ground, their pictures would leave gaps.
    private const double StretchLeewayMetres = 10;

    /// <summary>What the course along a stretch keeps within, over terrain.</summary>
    private HeightBand StretchBand
    {
        get
        {
            var height = Math.Clamp(HeightMetres, Band.Least, Band.Most);
            var least = Math.Max(Band.Least, height - StretchLeewayMetres);
            return new HeightBand(least, Math.Min(Band.Most, height + StretchLeewayMetres));
        }
    }

    /// <summary>The nearest to the ground that it flies a stretch.</summary>
    public double LeastStretchMetres => Airspace.Ground is null ? HeightMetres : StretchBand.Least;

    public Course StretchCourse(IReadOnlyList<Position> path)
    {
        if (Airspace.Ground is not { } ground)
        {
            return Course.Level(path, HeightMetres);
        }

        return Course.Over(GroundOutline.Under(path, Airspace, ground), Airspace, HeightMetres, StretchBand);
    }

    public double StretchMinutes(IReadOnlyList<Position> path) =>
        Airspace.Ground is null ? FlatMinutes(path) : CruiseMinutes(StretchCourse(path));

    /// <summary>The most that beginning and ending at rest can cost a flight along this straight line.</summary>
    public double RestartMinutes(Position from, Position to)
    {
        var km = Airspace.StraightKm(from, to);
        if (km == 0 || braking.IsFree)
        {
            return 0;
        }

        return braking.FullLoss(km / LevelMinutes(from, to));
    }

    /// <summary>At full speed all the way, straight and level.</summary>
    public double LevelMinutes(Position from, Position to) => LevelMinutes(Airspace.Locate(from), Airspace.Locate(to));

    private double MinutesAlong(Place stop) => stop is Stretch stretch ? StretchMinutes(stretch.Path) : 0;
}
