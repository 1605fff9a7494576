namespace UavRecon.Web.Maps;

internal static class TileApi
{
    public static void MapTileApi(this IEndpointRouteBuilder routes)
    {
        var group = routes.MapGroup("/maps").ExcludeFromDescription();
        group.MapGet("offline.pmtiles", (MapService maps) =>
            maps.Holds("pmtiles")
                ? Results.File(maps.FilePath, "application/octet-stream", enableRangeProcessing: true)
                : Results.NotFound()
        );
        group.MapGet("tiles/{z}/{x}/{y}", (int z, int x, int y, MapService maps, HttpResponse response) =>
        {
            if (!maps.Holds("/tiles/") || z is < 0 or > 30 || TileArchive.Tile(maps.FilePath, z, x, y) is not { } tile)
            {
                return Results.NoContent();
            }

            (response.Headers.CacheControl, response.Headers.ContentEncoding) = (
                "private, max-age=86400",
                tile is [0x1F, 0x8B, ..] ? "gzip" : null
            );
            return Results.Bytes(tile, TileArchive.TypeOf(tile) ?? "application/x-protobuf");
        });
    }
}
