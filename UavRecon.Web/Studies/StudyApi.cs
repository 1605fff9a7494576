using System.Text;
using Microsoft.AspNetCore.Http.HttpResults;
using UavRecon.Engine.Studies;

namespace UavRecon.Web.Studies;

internal static class StudyApi
{
    public static void MapStudyApi(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/api/studies/{id}/csv", Download).WithTags("Studies").WithSummary("A study's table");

    private static FileContentHttpResult Download(string id, Caller caller, StudyService studies)
    {
        var study = studies.Get(caller, id);
        var csv = StudyReport.Csv(study.Request.Kind, study.Points);

        // The byte order mark tells Excel that the file is UTF-8.
        byte[] file = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(csv)];
        return TypedResults.File(file, "text/csv", $"study-{id}.csv");
    }
}
