using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Geography;

/// <summary>The plane that touches the Earth at an origin: km east and north, to and from degrees.</summary>
internal sealed class LocalFrame
{
    private readonly Spot origin;
    private readonly Spot east;
    private readonly Spot north;
    private readonly Spot up;

    public LocalFrame(Position lonLat)
    {
        var (sinLat, cosLat) = Math.SinCos(double.DegreesToRadians(lonLat.Y));
        var (sinLon, cosLon) = Math.SinCos(double.DegreesToRadians(lonLat.X));
        origin = Earth.Locate(lonLat);
        east = new Spot(-sinLon, cosLon, 0);
        north = new Spot(-sinLat * cosLon, -sinLat * sinLon, cosLat);
        up = new Spot(cosLat * cosLon, cosLat * sinLon, sinLat);
    }

    public Position ToKm(Position lonLat)
    {
        var offset = Earth.Locate(lonLat).Minus(origin);
        return new Position(offset.Dot(east), offset.Dot(north));
    }

    public Position ToLonLat(Position km)
    {
        // Drop from the plane to the surface; each pass gains several digits.
        var onPlane = origin.Plus(east, km.X).Plus(north, km.Y);
        var lonLat = Earth.PositionOf(onPlane);
        for (var pass = 0; pass < 4; pass++)
        {
            var drop = Earth.Locate(lonLat).Minus(origin).Dot(up);
            lonLat = Earth.PositionOf(onPlane.Plus(up, drop));
        }

        return lonLat;
    }
}
