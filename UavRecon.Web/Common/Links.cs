using Microsoft.AspNetCore.Http.HttpResults;

namespace UavRecon.Web.Common;

/// <summary>The addresses of the pages, and of the files that they offer.</summary>
internal static class Links
{
    public const string NewScenario = "/?new=scenario";
    public const string Terrain = "/admin#terrain";

    public const string RunsHub = "/hubs/runs";

    public static string Workspace(string scenarioId) => $"/scenarios/{scenarioId}";

    public static string Run(string scenarioId, string runId) => $"{Workspace(scenarioId)}/runs/{runId}";

    public static string Plans(string scenarioId) => $"{Workspace(scenarioId)}/plans";

    public static string Plan(string scenarioId, string planId) => $"{Plans(scenarioId)}/{planId}";

    public static string Compare(string scenarioId, IEnumerable<string> planIds) =>
        $"{Workspace(scenarioId)}/compare?plans={string.Join(',', planIds)}";

    public static string Studies(string scenarioId) => $"{Workspace(scenarioId)}/studies";

    public static string Studies(string scenarioId, string studyId) => $"{Studies(scenarioId)}/{studyId}";

    public static string StudyPoint(string scenarioId, string studyId, int number) =>
        $"{Studies(scenarioId, studyId)}/points/{number}";

    public static string Mission(string scenarioId) => $"{Workspace(scenarioId)}/mission";

    public static string Photos(string scenarioId, string? site = null, string? photo = null)
    {
        KeyValuePair<string, string?>[] query = [new("site", site), new("photo", photo)];
        return $"{Mission(scenarioId)}/photos{QueryString.Create(query.Where(pair => pair.Value is not null))}";
    }

    public static string UnplacedPhotos(string scenarioId) => $"{Photos(scenarioId)}/unplaced";

    public static string Situation(string scenarioId) => $"{Mission(scenarioId)}/report";

    public static string Flights(string scenarioId) => $"{Workspace(scenarioId)}/flights";

    public static string Wall(string scenarioId) => $"{Workspace(scenarioId)}/wall";

    public static string Pilot(string token) => $"/pilot/{token}";

    public static string Tracker(string token) => $"/track/{token}";

    public static string ScenarioFile(string scenarioId) => $"/api/scenarios/{scenarioId}";

    public static string PhotoFiles(string scenarioId) => $"{ScenarioFile(scenarioId)}/mission/photos";

    public static string PlanFile(string planId) => $"/api/plans/{planId}";

    public static string StudyCsv(string studyId) => $"/api/studies/{studyId}/csv";

    /// <summary>Redirects go to this server only. Headers hold nothing but printable ASCII.</summary>
    public static string LocalOrHome(string? address)
    {
        if (address is null || !address.StartsWith('/') || !RedirectHttpResult.IsLocalUrl(address))
        {
            return "/";
        }

        var isPrintableAscii = address.All(letter => letter is > ' ' and <= '~');
        return isPrintableAscii ? address : "/";
    }
}
