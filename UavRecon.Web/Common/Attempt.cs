namespace UavRecon.Web.Common;

/// <summary>Turns a refusal or bad input into a message, for callers that show it and carry on.</summary>
internal static class Attempt
{
    private const int MostFaultsShown = 3;

    /// <summary>Runs the action. Returns what to tell the user if it is refused, and null if it succeeds.</summary>
    public static string? FaultOf(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception error) when (MessageOf(error) is { } message)
        {
            return message;
        }
    }

    public static async Task<string?> FaultOfAsync(Func<Task> action)
    {
        try
        {
            await action();
            return null;
        }
        catch (Exception error) when (MessageOf(error) is { } message)
        {
            return message;
        }
    }

    private static string? MessageOf(Exception error) =>
        error switch
        {
            BadInputException bad => string.Join(' ', bad.Faults.Take(MostFaultsShown).Select(fault => fault.Message)),
            RefusedException refused => refused.Message,
            _ => null,
        };
}
