using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>Where on its stretch a leg is at the plan's minutes.</summary>
internal static class StretchTimes
{
    /// <summary>What it flies of its stretch between two minutes. Empty if that is nothing.</summary>
    public static IReadOnlyList<Position> PathBetween(this Leg leg, double from, double until, Airspace airspace)
    {
        if (leg.To is not Stretch stretch)
        {
            return [];
        }

        var track = leg.StretchTrack;
        if (from <= track[0].Minute && until >= track[^1].Minute)
        {
            return stretch.Path;
        }

        from = Math.Max(from, track[0].Minute);
        until = Math.Min(until, track[^1].Minute);
        if (from >= until)
        {
            return [];
        }

        var passed = track.Where(point => point.Minute > from && point.Minute < until).Select(point => point.Position);

        // Over terrain the track has more points than the path has corners.
        var corners = passed.Where(stretch.Path.ToHashSet().Contains);
        Position[] path = [leg.OnStretchAt(from, airspace), .. corners, leg.OnStretchAt(until, airspace)];
        return path.Distinct().Count() > 1 ? path : [];
    }

    public static Position OnStretchAt(this Leg leg, double minute, Airspace airspace)
    {
        var track = leg.StretchTrack;
        foreach (var (from, to) in track.Zip(track.Skip(1)))
        {
            if (minute <= from.Minute)
            {
                return from.Position;
            }

            if (minute < to.Minute)
            {
                return airspace.Between(from.Position, to.Position, (minute - from.Minute) / (to.Minute - from.Minute));
            }
        }

        return track[^1].Position;
    }
}
