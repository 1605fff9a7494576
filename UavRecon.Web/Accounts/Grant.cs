namespace UavRecon.Web.Accounts;

/// <summary>What a caller may do right now. A share link's grant covers one scenario, for a time.</summary>
internal sealed record Grant(string Name, Role Role, string? ScenarioId = null, DateTime? ExpiresAt = null)
{
    public static Grant CommandLine { get; } = new("uavrecon", Role.Admin);
}
