using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

/// <summary>How a picture came to its site, or why it has none.</summary>
internal static class PhotoWords
{
    private const double MostMetresShown = 2_000;

    public static string WhyUnplaced(bool hasPosition, string? nearestSite, double? nearestMetres)
    {
        if (!hasPosition)
        {
            return Text.PhotoHasNoPosition;
        }

        if (nearestMetres is not { } metres)
        {
            return Text.PhotoNoSitesOnEarth;
        }

        var distance = metres < MostMetresShown ? "{0:0} m".With(metres) : "{0:0.#} km".With(metres / 1000);
        return Text.PhotoShowsNoSite.With(nearestSite, distance);
    }

    public static string WhyUnplaced(PhotoRow photo) =>
        photo.IsSetAside
            ? Text.PhotoSetAsideBy.With(photo.PlacedBy)
            : WhyUnplaced(photo.Lat is not null, photo.NearestSite, photo.NearestMetres);

    public static string Caption(Photo photo)
    {
        var row = photo.Row;
        string?[] parts =
        [
            row.Name,
            row.TakenAt is { } time ? Text.PhotoTakenAt.With(time) : null,
            row.PlacedBy is null ? Text.PhotoMatched : Text.PhotoPlacedBy.With(row.PlacedBy),
        ];
        return string.Join(" · ", parts.OfType<string>());
    }
}
