using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Review;

public partial class PlanBadges
{
    [Parameter, EditorRequired]
    public IReadOnlyList<Badge> Badges { get; set; } = [];
}
