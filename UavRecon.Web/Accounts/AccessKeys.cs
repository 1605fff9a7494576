using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>Makes and recognises secrets. They are 256 random bits, so a plain hash is enough to store them by.</summary>
internal static class AccessKeys
{
    public static string Issue(Store store, KeyKind kind, Grant grant, Grant issuer)
    {
        var secret = "uav_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        var name = UserInput.Required(grant.Name, Limits.NameLength);
        store.Keys.Add(
            new KeyRow
            {
                Kind = kind,
                Hash = Hash(secret),
                Name = name,
                Role = grant.Role,
                ScenarioId = grant.ScenarioId,
                ExpiresAt = grant.ExpiresAt,
            }
        );
        store.Record(issuer, LogAction.IssuedKey, grant.ScenarioId, name);
        return secret;
    }

    /// <summary>Only the newest setup link works, for a day, and once.</summary>
    public static string IssueSetup(Store store)
    {
        store.Keys.RemoveRange(store.Keys.Where(key => key.Kind == KeyKind.Setup));
        return Issue(
            store,
            KeyKind.Setup,
            new Grant("setup", Role.Admin, ExpiresAt: DateTime.UtcNow.AddDays(1)),
            Grant.CommandLine
        );
    }

    public static KeyRow? Find(Store store, KeyKind kind, string? secret)
    {
        var (hash, now) = (Hash(secret ?? ""), DateTime.UtcNow);
        return store.Keys.FirstOrDefault(key =>
            key.Hash == hash && key.Kind == kind && (key.ExpiresAt == null || key.ExpiresAt > now)
        );
    }

    private static string Hash(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
