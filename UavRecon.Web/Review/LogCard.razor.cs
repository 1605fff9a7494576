using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Review;

public partial class LogCard
{
    [Parameter, EditorRequired]
    public IReadOnlyList<LogLine> Lines { get; set; } = [];
}
