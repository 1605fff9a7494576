using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Runs;

public partial class RunOptions
{
    [Parameter]
    public RunRequest Request { get; set; } = new();

    [Parameter]
    public EventCallback<RunRequest> RequestChanged { get; set; }

    private SolveOptions Options => Request.ToOptions();

    private void Set(RunRequest request)
    {
        request.ToOptions();
        Request = request;
    }

    private Task Changed() => RequestChanged.InvokeAsync(Request);
}
