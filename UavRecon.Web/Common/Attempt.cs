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
        catch (BadInputException bad)
        {
            var messages = bad.Faults.Take(MostFaultsShown).Select(fault => fault.Message);
            return string.Join(' ', messages);
        }
        catch (RefusedException refused)
        {
            return refused.Message;
        }
    }
}
