using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

internal sealed class Account : IdentityUser
{
    public Role Role { get; set; }
}

internal enum KeyKind
{
    Token,
    ShareLink,
    Setup,
}

/// <summary>A secret that stands in for a sign-in. Only its hash is kept.</summary>
[Index(nameof(Hash), IsUnique = true)]
internal sealed class KeyRow
{
    public string Id { get; init; } = Store.NewId();

    public required KeyKind Kind { get; init; }

    public required string Hash { get; init; }

    public required string Name { get; init; }

    public required Role Role { get; init; }

    public string? ScenarioId { get; init; }

    public DateTime CreatedAt { get; init; } = DateTime.UtcNow;

    public DateTime? ExpiresAt { get; init; }
}
