using System.Text;
using UavRecon.Engine.Studies;

namespace UavRecon.Web.Studies;

internal static class StudyApi
{
    public static void MapStudyApi(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet("/api/studies/{id}/csv", (string id, Caller caller, StudyService studies) =>
            {
                var study = studies.Get(caller, id);
                return TypedResults.File(
                    [
                        .. Encoding.UTF8.Preamble,
                        .. Encoding.UTF8.GetBytes(StudyReport.Csv(study.Request.Kind, study.Points)),
                    ],
                    "text/csv",
                    $"study-{id}.csv"
                );
            })
            .WithTags("Studies")
            .WithSummary("A study's table");
}
