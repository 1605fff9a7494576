using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;

namespace UavRecon.Web.Review;

internal static class ReviewApi
{
    public static void MapReviewApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Plans");
        api.MapPost("plans/{id}/publish", Publish).WithSummary("Makes a plan the plan in force");
    }

    private static NoContent Publish(string id, Caller caller, HttpResponse response, ReviewService review)
    {
        if (review.Publish(caller, id) is { } doubt)
        {
            response.Headers["UavRecon-Warning"] = JsonNamingPolicy.KebabCaseLower.ConvertName(doubt.Kind.ToString());
        }

        return TypedResults.NoContent();
    }
}
