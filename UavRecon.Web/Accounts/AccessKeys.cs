using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>Makes and recognises secrets. They are 256 random bits, so a plain hash is enough to store.</summary>
internal static class AccessKeys
{
    private const int SecretBytes = 32;
    private static readonly TimeSpan SetupLinkLifetime = TimeSpan.FromDays(1);

    /// <summary>Returns the secret, which cannot be read again.</summary>
    public static string Issue(Store store, KeyKind kind, Grant grant, Grant issuer)
    {
        var secret = "uav_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(SecretBytes));
        var key = new KeyRow
        {
            Kind = kind,
            Hash = Hash(secret),
            Name = UserInput.Required(grant.Name, Limits.NameLength),
            Role = grant.Role,
            ScenarioId = grant.ScenarioId,
            ExpiresAt = grant.ExpiresAt,
        };
        store.Keys.Add(key);
        store.Record(issuer, LogAction.IssuedKey, key.ScenarioId, key.Name);
        return secret;
    }

    /// <summary>Only the newest setup link works, for a day, and once.</summary>
    public static string IssueSetup(Store store)
    {
        store.Keys.RemoveRange(store.Keys.Where(key => key.Kind == KeyKind.Setup));
        var grant = new Grant("setup", Role.Admin, ExpiresAt: DateTime.UtcNow + SetupLinkLifetime);
        return Issue(store, KeyKind.Setup, grant, Grant.CommandLine);
    }

    /// <summary>Null if no key of this kind has the secret, or if it has run out.</summary>
    public static KeyRow? Find(Store store, KeyKind kind, string? secret)
    {
        var hash = Hash(secret ?? "");
        return Unexpired(store, DateTime.UtcNow).FirstOrDefault(key => key.Hash == hash && key.Kind == kind);
    }

    public static IQueryable<KeyRow> Unexpired(Store store, DateTime now) =>
        store.Keys.Where(key => key.ExpiresAt == null || key.ExpiresAt > now);

    private static string Hash(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
