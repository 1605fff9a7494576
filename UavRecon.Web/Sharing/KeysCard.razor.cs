using Microsoft.AspNetCore.Components;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Sharing;

/// <summary>
/// A scenario's share links, or with no scenario every token and link. A secret shows once, since only its hash is
/// kept.
/// </summary>
public partial class KeysCard
{
    // Keeps any number within what a TimeSpan holds. The service has the real limit.
    private const double MostDaysTyped = 10_000;

    private readonly Submission submission = new();
    private List<KeyRow> keys = [];
    private string name = "";
    private string days = "7";
    private Role role;
    private string? secret;

    /// <summary>Its page draws it again whenever access changes.</summary>
    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    /// <summary>New links then open the situation report first.</summary>
    [Parameter]
    public bool OpensReport { get; set; }

    [Inject]
    private KeyService Keys { get; set; } = default!;

    private string? ScenarioId => UserInput.OrNull(Page.ScenarioId);

    private bool MakesLinks => ScenarioId is not null;

    private KeyKind KindToMake => MakesLinks ? KeyKind.ShareLink : KeyKind.Token;

    private string Heading => MakesLinks ? Text.ShareLinks : Text.TokensAndLinks;

    private string Hint => MakesLinks ? Text.ShareLinksHint : Text.TokensHint;

    private string RoleLabel => MakesLinks ? Text.LinkOpens : Text.Role;

    private string CreateLabel => MakesLinks ? Text.MakeLink : Text.MakeToken;

    private IEnumerable<Role> OfferedRoles =>
        Enum.GetValues<Role>().Where(each => !MakesLinks || each <= KeyService.HighestSharedRole);

    protected override async Task OnParametersSetAsync()
    {
        var listFault = await Attempt.FaultOfAsync(ListAsync);
        if (listFault is not null)
        {
            submission.Fault = listFault;
        }
    }

    private (string, string)[] RoleChoices =>
        [.. OfferedRoles.Select(each => (each.ToString(), Describe(each, KindToMake)))];

    /// <summary>A link's role is told by the page that it opens.</summary>
    private string Describe(Role role, KeyKind kind) =>
        kind == KeyKind.ShareLink ? Display.NameOf(role, OpensReport ? "ReportLink" : "Link") : Display.NameOf(role);

    private static string ExpiryLabel(DateTime expiresAt) => expiresAt < DateTime.UtcNow ? Text.Expired : Text.Until;

    private static string RevokeLabel(KeyRow key) => $"{Text.Revoke} {key.Name}";

    private async Task ListAsync() => keys = await StoreThreads.RunAsync(() => Keys.List(Page.Caller, ScenarioId));

    private async Task CreateAsync() =>
        await submission.RunAsync(async () =>
        {
            secret = await StoreThreads.RunAsync(CreateKey);
            name = "";
        });

    private string CreateKey() => ScenarioId is { } id ? CreateLink(id) : Keys.CreateToken(Page.Caller, name, role);

    private string CreateLink(string scenarioId)
    {
        var lifetime = TimeSpan.FromDays(Math.Clamp(UserInput.ParseNumber(days), 0, MostDaysTyped));
        var linkSecret = Keys.CreateShareLink(Page.Caller, scenarioId, name, role, lifetime);
        var query = OpensReport ? $"?to={ShareLinkRoute.ToReport}" : "";
        return $"{Page.Navigation.BaseUri}share/{linkSecret}{query}";
    }

    private async Task RevokeAsync(KeyRow key)
    {
        submission.Fault = await Attempt.FaultOfAsync(() =>
            StoreThreads.RunAsync(() => Keys.Revoke(Page.Caller, key.Id))
        );
        secret = null;
    }
}
