using Microsoft.AspNetCore.Components;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Sharing;

/// <summary>A scenario's share links, or with no scenario every token and link. A secret shows once, since only its hash is kept.</summary>
public partial class KeysCard
{
    private List<KeyRow> keys = [];
    private string name = "",
        days = "7";
    private string? secret,
        fault;
    private Role role;

    /// <summary>Its page draws it again whenever access changes.</summary>
    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Inject]
    private KeyService Keys { get; set; } = default!;

    private string? ScenarioId => UserInput.OrNull(Page.ScenarioId);

    protected override void OnParametersSet() =>
        fault = Attempt.FaultOf(() => keys = Keys.List(Page.Caller, ScenarioId)) ?? fault;

    private void Create() =>
        fault = Attempt.FaultOf(() =>
        {
            secret = ScenarioId is null
                ? Keys.CreateToken(Page.Caller, name, role)
                : $"{Page.Navigation.BaseUri}share/{Keys.CreateShareLink(Page.Caller, ScenarioId, name, role, TimeSpan.FromDays(Math.Clamp(UserInput.ParseNumber(days), 0, 10_000)))}";
            name = "";
        });

    private void Revoke(KeyRow key) =>
        (fault, secret) = (Attempt.FaultOf(() => Keys.Revoke(Page.Caller, key.Id)), null);
}
