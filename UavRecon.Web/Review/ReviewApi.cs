using Microsoft.AspNetCore.Http.HttpResults;

namespace UavRecon.Web.Review;

internal static class ReviewApi
{
    public static void MapReviewApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api").WithTags("Plans");
        api.MapPost("plans/{id}/publish", Publish).WithSummary("Makes a plan the plan in force");
    }

    private static NoContent Publish(string id, Caller caller, ReviewService review)
    {
        review.Publish(caller, id);
        return TypedResults.NoContent();
    }
}
