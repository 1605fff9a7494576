using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Shell;

/// <summary>The top bar of a live page, and below it the page's content or the reason why it is refused.</summary>
public partial class PageFrame
{
    [Parameter, EditorRequired]
    public LivePage Page { get; set; } = default!;

    [Parameter]
    public string? Title { get; set; }

    /// <summary>The label of the scenario's section that the page belongs to.</summary>
    [Parameter]
    public string? Section { get; set; }

    /// <summary>The page's own controls in the top bar.</summary>
    [Parameter]
    public RenderFragment? Tools { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private string WindowTitle
    {
        get
        {
            string?[] parts = [Title, Page.ScenarioName, "UavRecon"];
            return string.Join(" · ", parts.Where(part => part is not null));
        }
    }

    private (string Label, string Address)[] Sections =>
        [
            (Text.Workspace, Links.Workspace(Page.ScenarioId)),
            (Text.Review, Links.Plans(Page.ScenarioId)),
            (Text.Mission, Links.Mission(Page.ScenarioId)),
            (Text.Studies, Links.Studies(Page.ScenarioId)),
        ];

    private string AccountLabel => Page.CurrentUser.Grant?.Name ?? Text.SignIn;

    private string? ActiveClass(string section) => section == Section ? "active" : null;

    private string? AriaCurrent(string section) => section == Section ? "page" : null;
}
