using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace UavRecon.Web.Runs;

/// <summary>The one part of a page that is drawn again for each new state of a run, five times a second.</summary>
public sealed class WithEachFigure : ComponentBase, IDisposable
{
    [Parameter, EditorRequired]
    public RunFollower Follower { get; set; } = default!;

    [Parameter, EditorRequired]
    public RenderFragment ChildContent { get; set; } = default!;

    public void Dispose() => Follower.Advanced -= Redraw;

    protected override void OnInitialized() => Follower.Advanced += Redraw;

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, ChildContent);

    private void Redraw(object? sender, EventArgs none) => StateHasChanged();
}
