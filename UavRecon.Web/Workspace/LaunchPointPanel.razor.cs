using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using UavRecon.Engine.Coverage;
using UavRecon.Engine.Geography;
using UavRecon.Web.Plans;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Workspace;

/// <summary>Proposes launch points, and lets the planner move, drop and accept them.</summary>
public sealed partial class LaunchPointPanel : IDisposable
{
    private CancellationTokenSource working = new();
    private CoverOptions options = new();
    private string? candidatesFile;
    private byte[] candidatesContent = [];
    private CandidateList? candidates;
    private Datum? datum;
    private string? fault;

    [Parameter, EditorRequired]
    public LaunchProposal Proposal { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    [Parameter]
    public EventCallback OnAccept { get; set; }

    [Parameter]
    public EventCallback OnCancel { get; set; }

    public void Dispose()
    {
        working.Cancel();
        working.Dispose();
    }

    protected override Task OnInitializedAsync() => WorkOutAsync();

    private static IEnumerable<(string, string)> DatumChoices => [("", Text.Choose), .. Display.Choices<Datum>()];

    private bool AwaitsDatum => candidates is { AsksDatum: true } && datum is null;

    private string TerrainCautions => string.Join(' ', TerrainWords.Cautions(Proposal.Scenario));

    private bool CanAccept => Proposal.Centers.Count > 0 && !AwaitsDatum;

    private string? DatumClass => AwaitsDatum ? "asking" : null;

    private static string VerdictKind(CoverProposal cover) => CoverWords.ReachesAll(cover) ? "" : "bad";

    /// <summary>With the id that marks it on the map.</summary>
    private static string NameOf(CommandCenter center) =>
        center.Label.StartsWith(center.Id, StringComparison.Ordinal) ? center.Label : $"{center.Id} ({center.Label})";

    private static string DropLabel(CommandCenter center) => Text.LaunchPointDrop.With(center.Id);

    private string Verdict(CoverProposal cover) => CoverWords.Verdict(cover, Proposal.Scenario);

    private void Limit(string typed)
    {
        var text = UserInput.OrNull(typed);
        options = options with { MaxCenters = text is null ? null : UserInput.ParseWhole(text) };
    }

    private Task UseSitesAsync()
    {
        candidatesFile = null;
        candidates = null;
        options = options with { Candidates = null };
        return WorkOutAsync();
    }

    private async Task ReadCandidatesAsync(InputFileChangeEventArgs picked)
    {
        try
        {
            datum = null;
            UseCandidates(await Uploads.ReadAsync(picked.File));
            candidatesFile = picked.File.Name;
        }
        catch (BadInputException bad)
        {
            fault = bad.Message;
            return;
        }

        await WorkOutAsync();
    }

    private void ChooseDatum(string chosen)
    {
        datum = Enum.TryParse<Datum>(chosen, out var value) ? value : null;
        UseCandidates(candidatesContent);
    }

    private void UseCandidates(byte[] content)
    {
        candidates = CandidateFile.Read(content, Proposal.Scenario, datum);
        candidatesContent = content;
        options = options with { Candidates = candidates.Centers };
    }

    private async Task WorkOutAsync()
    {
        Dispose();
        working = new CancellationTokenSource();
        fault = null;
        try
        {
            await Proposal.WorkOutAsync(options, working.Token);
        }
        catch (BadInputException bad)
        {
            fault = bad.Message;
        }
        catch (OperationCanceledException)
        {
            // The panel has closed, or a newer question has taken over.
        }
    }
}
