namespace UavRecon.Web.Maps;

/// <summary>Serves the offline map to browsers.</summary>
internal static class TileApi
{
    private const int MostZoom = 30;

    public static void MapTileApi(this IEndpointRouteBuilder routes)
    {
        var group = routes.MapGroup("/maps").ExcludeFromDescription();
        group.MapGet("offline.pmtiles", PmTilesFile);
        group.MapGet("tiles/{z}/{x}/{y}", MbTile);
    }

    /// <summary>The browser reads its tiles out of the file itself, by ranges.</summary>
    private static IResult PmTilesFile(MapService maps)
    {
        if (!maps.HoldsPmTiles)
        {
            return Results.NotFound();
        }

        return Results.File(maps.FilePath, "application/octet-stream", enableRangeProcessing: true);
    }

    private static IResult MbTile(int z, int x, int y, MapService maps, HttpResponse response)
    {
        if (!maps.HoldsMbTiles || z is < 0 or > MostZoom)
        {
            return Results.NoContent();
        }

        var tile = TileArchive.Tile(maps.FilePath, z, x, y);
        if (tile is null)
        {
            return Results.NoContent();
        }

        var isGzipped = tile is [0x1F, 0x8B, ..];
        response.Headers.CacheControl = "private, max-age=86400";
        response.Headers.ContentEncoding = isGzipped ? "gzip" : null;
        return Results.Bytes(tile, TileArchive.ImageTypeOf(tile) ?? "application/x-protobuf");
    }
}
