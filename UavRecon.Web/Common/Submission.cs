namespace UavRecon.Web.Common;

/// <summary>A form's press on its way to the store. A second press meanwhile does nothing, or it would count twice.</summary>
internal sealed class Submission
{
    private bool isUnderWay;

    /// <summary>Why the last press was refused, if it was.</summary>
    public string? Fault { get; set; }

    /// <summary>Returns whether this press was carried out.</summary>
    public async Task<bool> RunAsync(Func<Task> submit)
    {
        if (isUnderWay)
        {
            return false;
        }

        isUnderWay = true;
        Fault = null;
        try
        {
            Fault = await Attempt.FaultOfAsync(submit);
            return Fault is null;
        }
        finally
        {
            isUnderWay = false;
        }
    }
}
