using Microsoft.AspNetCore.Http.HttpResults;

namespace UavRecon.Web.Common;

/// <summary>The addresses of the pages.</summary>
internal static class Links
{
    public const string NewScenario = "/?new=scenario";

    public static string Workspace(string scenarioId) => $"/scenarios/{scenarioId}";

    public static string Run(string scenarioId, string runId) => $"{Workspace(scenarioId)}/runs/{runId}";

    public static string Plans(string scenarioId) => $"{Workspace(scenarioId)}/plans";

    public static string Plan(string scenarioId, string planId) => $"{Plans(scenarioId)}/{planId}";

    public static string Compare(string scenarioId, IEnumerable<string> planIds) =>
        $"{Workspace(scenarioId)}/compare?plans={string.Join(',', planIds)}";

    public static string Studies(string scenarioId, string? studyId = null) =>
        $"{Workspace(scenarioId)}/studies{(studyId is null ? "" : "/" + studyId)}";

    public static string Mission(string scenarioId) => $"{Workspace(scenarioId)}/mission";

    public static string Wall(string scenarioId) => $"{Workspace(scenarioId)}/wall";

    /// <summary>Redirects go to this server only. Headers hold nothing but printable ASCII.</summary>
    public static string LocalOrHome(string? address) =>
        address is ['/', ..]
        && RedirectHttpResult.IsLocalUrl(address)
        && address.All(letter => letter is > ' ' and <= '~')
            ? address
            : "/";
}
