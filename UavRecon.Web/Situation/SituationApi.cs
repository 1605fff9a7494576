using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Situation;

internal static class SituationApi
{
    public static void MapSituationApi(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet("/api/scenarios/{id}/mission/report", Download)
            .WithTags("Missions")
            .WithSummary("Returns the situation report as xlsx, geojson or kmz, for now or an earlier minute");

    private static FileContentHttpResult Download(
        string id,
        string? format,
        double? minute,
        Caller caller,
        SituationService situations,
        PhotoFiles photos
    )
    {
        var report = situations.Open(caller, id, minute);
        var file = SituationFile.Of(report, format, photo => photos.ThumbnailOf(photo.Row));
        return TypedResults.File(file.Content, file.ContentType, file.Name);
    }
}
