using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Runs;

/// <summary>The advanced options of a run. An empty field leaves its option at the default.</summary>
public partial class RunOptions
{
    [Parameter]
    public RunRequest Request { get; set; } = new();

    [Parameter]
    public EventCallback<RunRequest> RequestChanged { get; set; }

    private static IEnumerable<(string, string)> AlgorithmChoices =>
        Enum.GetValues<Algorithm>().Select(each => (RunRequest.Algorithms[(int)each], Display.NameOf(each)));

    private SolveOptions Options => Request.ToOptions();

    private string AlgorithmName => Request.Algorithm ?? RunRequest.DefaultAlgorithm;

    private string Iterations => $"{Request.Iterations}";

    private string DefaultIterations =>
        Options.IsFromPaper ? PaperParameters.PublishedIterations.Invariant() : Text.Automatic;

    private string Seed => $"{Request.Seed}";

    /// <summary>Those that the chosen algorithm has.</summary>
    private IEnumerable<PaperParameters.Setting> PaperSettings
    {
        get
        {
            var published = PaperParameters.Published(Options.Algorithm);
            return PaperParameters.Settings.Where(setting => setting.Read(published) is not null);
        }
    }

    private static string? LabelOf(PaperParameters.Setting setting) =>
        Text.ResourceManager.GetString($"Paper_{setting.Name}", null);

    private string? ValueOf(PaperParameters.Setting setting) =>
        setting.Read(Options.Paper.Completed(Options.Algorithm))?.Invariant();

    private void SetAlgorithm(string name)
    {
        var algorithm = name == RunRequest.DefaultAlgorithm ? null : name;
        Set(Request with { Algorithm = algorithm, Paper = null });
    }

    private void SetSeconds(string typed) => Set(Request with { Seconds = UserInput.ParseOptionalNumber(typed) });

    private void SetIterations(string typed) => Set(Request with { Iterations = UserInput.ParseOptionalWhole(typed) });

    private void SetSeed(string typed) => Set(Request with { Seed = UserInput.ParseOptionalWhole(typed) });

    private void SetPaperSetting(PaperParameters.Setting setting, string typed)
    {
        var paper = setting.Write(Options.Paper, UserInput.ParseOptionalNumber(typed));
        Set(Request with { Paper = paper });
    }

    private void Set(RunRequest request)
    {
        // This throws for a value out of range, and the field then shows why.
        request.ToOptions();
        Request = request;
    }

    private Task AnnounceAsync() => RequestChanged.InvokeAsync(Request);
}
