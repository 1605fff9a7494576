using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.WebUtilities;

namespace UavRecon.Web.Hosting;

/// <summary>Turns every failure into RFC 9457 problem details, or for a browser into a page. Neither holds a stack trace.</summary>
internal static partial class ErrorResponses
{
    public static async Task Answer(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status, ContentType: null })
            {
                await Send(
                    context,
                    status,
                    status switch
                    {
                        400 => Text.RequestNotUnderstood,
                        401 => Text.SignInNeeded,
                        404 => Text.NothingHere,
                        _ => ReasonPhrases.GetReasonPhrase(status),
                    }
                );
            }
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            context.Response.Clear();
            await (
                error switch
                {
                    RefusedException refused => Send(context, (int)refused.Refusal, refused.Message),
                    BadInputException bad => Send(context, 400, bad.Message, bad.Faults),
                    BadHttpRequestException bad => Send(
                        context,
                        bad.StatusCode,
                        bad.StatusCode == 413
                            ? Text.FileTooLarge.With(Limits.FileBytes >> 20)
                            : Text.RequestNotUnderstood
                    ),
                    _ => Unexpected(context, error),
                }
            );
        }
    }

    private static Task Unexpected(HttpContext context, Exception error)
    {
        var logger = context.RequestServices.GetRequiredService<ILogger<Dashboard>>();
        LogFailure(logger, error);
        return Send(context, 500, Text.SomethingFailed);
    }

    private static Task Send(HttpContext context, int status, string detail, IReadOnlyList<Fault>? faults = null)
    {
        if (status == 401)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
        }

        return context.Request.IsFromProgram()
            ? Results
                .Problem(
                    detail,
                    statusCode: status,
                    extensions: faults is null ? null : new Dictionary<string, object?> { ["faults"] = faults }
                )
                .ExecuteAsync(context)
            : new RazorComponentResult<ErrorPage>(new { Message = detail }) { StatusCode = status }.ExecuteAsync(
                context
            );
    }

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private static partial void LogFailure(ILogger logger, Exception error);
}
