namespace UavRecon.Web.Common;

/// <summary>Why a service says no. Each value is its HTTP status.</summary>
internal enum Refusal
{
    NotSignedIn = 401,
    Forbidden = 403,
    NotFound = 404,
    Conflict = 409,
    Gone = 410,
    Outdated = 412,
    Busy = 429,
    StoreUnavailable = 503,
    NoRoom = 507,
}

/// <summary>Its message is written for the user, and shown as it is on pages, in the API and on the terminal.</summary>
internal sealed class RefusedException(Refusal refusal, string message) : Exception(message)
{
    public Refusal Refusal { get; } = refusal;

    public static RefusedException NotFound() => new(Refusal.NotFound, Text.NothingHere);
}
