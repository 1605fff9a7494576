using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.WebUtilities;
using UavRecon.Web.Storage;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace UavRecon.Web.Hosting;

/// <summary>
/// Turns every failure into RFC 9457 problem details, or for a browser into a page. Neither holds a stack trace.
/// </summary>
internal static partial class ErrorResponses
{
    public static async Task Answer(HttpContext context, RequestDelegate next)
    {
        var response = context.Response;
        try
        {
            await next(context);
            if (IsFailureWithoutBody(response))
            {
                await SendAsync(context, response.StatusCode, Explain(response.StatusCode));
            }
        }
        catch (Exception error) when (!response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            response.Clear();
            await SendAsync(context, error);
        }
    }

    private static bool IsFailureWithoutBody(HttpResponse response) =>
        response is { HasStarted: false, StatusCode: >= Status400BadRequest, ContentType: null };

    private static string Explain(int status) =>
        status switch
        {
            Status400BadRequest => Text.RequestNotUnderstood,
            Status401Unauthorized => Text.SignInNeeded,
            Status404NotFound => Text.NothingHere,
            _ => ReasonPhrases.GetReasonPhrase(status),
        };

    private static Task SendAsync(HttpContext context, Exception error)
    {
        switch (error)
        {
            case RefusedException refused:
                return SendAsync(context, (int)refused.Refusal, refused.Message);
            case BadInputException bad:
                return SendAsync(context, Status400BadRequest, bad.Message, bad.Faults);
            case BadHttpRequestException { StatusCode: Status413PayloadTooLarge }:
                return SendAsync(context, Status413PayloadTooLarge, Uploads.TooLargeMessage);
            case BadHttpRequestException bad:
                return SendAsync(context, bad.StatusCode, Text.RequestNotUnderstood);
            case IOException when FullDisk.IsCauseOf(error):
                return SendAsync(context, Status503ServiceUnavailable, Text.DiskFull);
            default:
                var logger = context.RequestServices.GetRequiredService<ILogger<Dashboard>>();
                LogFailure(logger, error);
                return SendAsync(context, Status500InternalServerError, Text.SomethingFailed);
        }
    }

    private static Task SendAsync(HttpContext context, int status, string detail, IReadOnlyList<Fault>? faults = null)
    {
        if (status == Status401Unauthorized)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
        }

        if (context.Request.IsFromProgram())
        {
            var extensions = faults is null ? null : new Dictionary<string, object?> { ["faults"] = faults };
            return Results.Problem(detail, statusCode: status, extensions: extensions).ExecuteAsync(context);
        }

        var page = new RazorComponentResult<ErrorPage>(new { Message = detail }) { StatusCode = status };
        return page.ExecuteAsync(context);
    }

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private static partial void LogFailure(ILogger logger, Exception error);
}
