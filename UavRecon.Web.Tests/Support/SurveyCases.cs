using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Support;

/// <summary>Made-up surveys, in km.</summary>
internal static class SurveyCases
{
    public static Survey Rectangle(
        string id,
        double west,
        double south,
        double east,
        double north,
        double lane = 100
    ) =>
        new(id, Priority: 1)
        {
            Polygon = [new(west, south), new(east, south), new(east, north), new(west, north)],
            LaneMetres = lane,
        };

    /// <summary>Corners at uneven distances round a point, so mostly concave, with just that area.</summary>
    public static Survey Blob(string id, Position middle, double km2, double laneMetres, Rng rng)
    {
        var count = 5 + rng.Next(8);
        var turn = rng.Between(0, Math.Tau);
        var radii = Enumerable.Range(0, count).Select(_ => rng.Between(0.55, 1.2)).ToList();
        var area = radii
            .Select((km, corner) => km * radii[(corner + 1) % count] * Math.Sin(Math.Tau / count) / 2)
            .Sum();
        var scale = Math.Sqrt(km2 / area);
        var corners = radii.Select((km, corner) => Towards(middle, turn + (Math.Tau * corner / count), scale * km));
        return new Survey(id, Priority: 1) { Polygon = [.. corners], LaneMetres = laneMetres };
    }

    /// <summary>It winds on from a point, with a bend every quarter of a km.</summary>
    public static Survey River(string id, Position source, double angle, double km, Rng rng)
    {
        const double BendKm = 0.25;
        List<Position> line = [source];
        while ((line.Count - 1) * BendKm < km)
        {
            line.Add(Towards(line[^1], angle + rng.Between(-0.9, 0.9), BendKm));
        }

        return new Survey(id, Priority: 1) { Line = line };
    }

    /// <summary>A field scenario with up to three areas and perhaps a river, in either kind of coordinates.</summary>
    public static Scenario WithSurveys(this Scenario scenario, int seed)
    {
        var rng = new Rng(seed, 30);
        var surveys = new List<Survey>();
        for (var number = rng.Next(3); number >= 0; number--)
        {
            surveys.Add(Near(middle => Blob($"a{number}", middle, rng.Between(0.1, 2), rng.Between(60, 220), rng)));
        }

        if (rng.Chance(0.6))
        {
            surveys.Add(Near(source => River("r", source, rng.Between(0, Math.Tau), rng.Between(1, 6), rng)));
        }

        return scenario with
        {
            Surveys = surveys,
        };

        Survey Near(Func<Position, Survey> draw)
        {
            var center = rng.Pick(scenario.CommandCenters).Position;
            var survey = draw(new Position(rng.Between(-3, 3), rng.Between(-3, 3)));
            Position[] corners = [.. survey.Corners.Select(km => Placed(km, center, scenario.Coordinates))];
            survey = survey.IsLine ? survey with { Line = corners } : survey with { Polygon = corners };
            return survey with { Priority = 1 + rng.Next(3) };
        }
    }

    private static Position Placed(Position km, Position origin, Coordinates coordinates) =>
        coordinates == Coordinates.Wgs84
            ? new LocalFrame(origin).ToLonLat(km)
            : new Position(origin.X + km.X, origin.Y + km.Y);

    private static Position Towards(Position from, double angle, double km) =>
        new(from.X + (km * Math.Cos(angle)), from.Y + (km * Math.Sin(angle)));
}
