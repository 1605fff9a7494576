using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Photos;

/// <summary>The ground that a picture takes in. Positions are longitudes and latitudes.</summary>
internal sealed class CameraView
{
    /// <summary>Further off, a person is a few pixels, and too much else is in the frame.</summary>
    public const double MostMetres = 500;

    /// <summary>For a picture that does not say where it looks.</summary>
    private const double NearMetres = 100;

    /// <summary>A site is larger than its point, and neither position is exact.</summary>
    private const double SlackMetres = 30;

    private const double LowestMetres = 5;
    private const double UsualMetres = 60;
    private const double WideFocalMillimetres = 24;
    private const double FilmDiagonalMillimetres = 43.27;
    private const double SteepDegrees = -80;

    private readonly Position camera;
    private readonly LocalFrame frame;
    private readonly double? cameraMetres;
    private readonly Func<Position, double?> groundMetres;
    private readonly bool isAimed;

    // The camera's axes, as east, north and up.
    private readonly Spot forward;
    private readonly Spot right;
    private readonly Spot up;

    // Half the frame's width and height, one metre in front of the camera.
    private readonly double halfWidth;
    private readonly double halfHeight;

    /// <param name="cameraMetres">The camera's height, from the same level as <paramref name="groundMetres"/>.</param>
    /// <param name="groundMetres">The height of the ground at a longitude and latitude.</param>
    public CameraView(PhotoFacts photo, Position camera, double? cameraMetres, Func<Position, double?> groundMetres)
    {
        this.camera = camera;
        frame = new LocalFrame(camera);
        this.cameraMetres = cameraMetres;
        this.groundMetres = groundMetres;
        isAimed = photo.PitchDegrees is { } pitch && (photo.YawDegrees is not null || pitch <= SteepDegrees);

        var (sinPitch, cosPitch) = Math.SinCos(double.DegreesToRadians(photo.PitchDegrees ?? 0));
        var (sinYaw, cosYaw) = Math.SinCos(double.DegreesToRadians(photo.YawDegrees ?? 0));
        forward = new Spot(sinYaw * cosPitch, cosYaw * cosPitch, sinPitch);
        right = new Spot(cosYaw, -sinYaw, 0);
        up = new Spot(-sinYaw * sinPitch, -cosYaw * sinPitch, cosPitch);

        var halfDiagonal = FilmDiagonalMillimetres / 2 / (photo.FocalMillimetres ?? WideFocalMillimetres);
        var diagonalPixels = double.Hypot(photo.Width, photo.Height);
        halfWidth = halfDiagonal * photo.Width / diagonalPixels;
        halfHeight = halfDiagonal * photo.Height / diagonalPixels;
    }

    /// <summary>
    /// Where the middle of the picture meets the ground, or if it does not say, the ground under the camera. Null for
    /// a camera that looks at the horizon.
    /// </summary>
    public Position? Middle
    {
        get
        {
            if (!isAimed)
            {
                return camera;
            }

            var metres = HeightAbove(camera) / -forward.Z;
            return metres > 0 && metres * double.Hypot(forward.X, forward.Y) <= MostMetres ? Ahead(metres) : null;
        }
    }

    /// <summary>Half way out to where anything can be made out.</summary>
    public Position WellAhead => Ahead(MostMetres / 2);

    /// <summary>The one nearest to the line of sight, and of equals the first. Null if none is in it.</summary>
    public T? BestOf<T>(IEnumerable<T> candidates, Func<T, Position> positionOf)
        where T : class
    {
        var ranked = candidates.Select(each => (Candidate: each, Off: OffCentre(positionOf(each))));
        return ranked.Where(each => each.Off is not null).OrderBy(each => each.Off).FirstOrDefault().Candidate;
    }

    private Position Ahead(double metres) =>
        frame.ToLonLat(new Position(forward.X * metres / 1000, forward.Y * metres / 1000));

    /// <summary>
    /// Metres from the camera's line of sight, or null if the point is not in the picture. An angle would favour what
    /// is small and far off.
    /// </summary>
    private double? OffCentre(Position point)
    {
        // Measured on the globe, since the plane at the camera has the far side of the Earth under it too.
        var metres = 1000 * Earth.Km(camera, point);
        if (!isAimed)
        {
            return metres <= NearMetres ? metres : null;
        }

        var km = frame.ToKm(point);
        var sight = new Spot(1000 * km.X, 1000 * km.Y, -HeightAbove(point));
        var ahead = sight.Dot(forward);
        var across = Math.Abs(sight.Dot(right));
        var along = Math.Abs(sight.Dot(up));
        var isInFrame =
            ahead > 0 && across <= (ahead * halfWidth) + SlackMetres && along <= (ahead * halfHeight) + SlackMetres;
        return isInFrame && metres <= MostMetres ? double.Hypot(across, along) : null;
    }

    /// <summary>
    /// A drone that seems to be on or under the ground is over a valley, at a height that is not known.
    /// </summary>
    private double HeightAbove(Position lonLat) =>
        cameraMetres - groundMetres(lonLat) is { } metres and >= LowestMetres ? metres : UsualMetres;
}
