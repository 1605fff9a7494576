using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Plans;

/// <summary>
/// One line for each cause of unserved sites or uncovered ground, with its remedies. It opens over the map.
/// </summary>
public partial class UnservedNotice
{
    private const int MostListed = 100;

    private List<UnservedGroup> groups = [];
    private List<UncoveredGroup> uncovered = [];
    private CheckedPlan? groupsAreFor;

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    [Parameter]
    public Selection? Selection { get; set; }

    /// <summary>Given on the page where the scenario can be changed.</summary>
    [Parameter]
    public EventCallback<Remedy> OnRemedy { get; set; }

    /// <summary>On other pages, that page's address.</summary>
    [Parameter]
    public string? MendAddress { get; set; }

    protected override void OnParametersSet()
    {
        if (!ReferenceEquals(groupsAreFor, Plan))
        {
            groups = UnservedGroup.Of(Plan);
            uncovered = UncoveredGroup.Of(Plan);
            groupsAreFor = Plan;
        }
    }

    private static string Details(Unserved unserved) =>
        Text.UnservedDetails.With(unserved.Site.Priority, unserved.Site.TrappedPeople, unserved.Reason);

    private void PickAll(UnservedGroup group) => Selection?.Pick(group.Sites.Select(unserved => unserved.Site.Id));

    private void Select(Site site) => Selection?.SelectPlace(site.Id);
}
