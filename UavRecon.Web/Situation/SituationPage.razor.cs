using System.Globalization;
using Microsoft.AspNetCore.Components;
using UavRecon.Web.Missions;

namespace UavRecon.Web.Situation;

/// <summary>The report, as wide as it prints. Its moment stands still, so that paper and files say the same.</summary>
public partial class SituationPage
{
    private SituationReport report = default!;
    private string typedMoment = "";
    private string? fault;

    /// <summary>When the page was opened, or last brought up to date.</summary>
    private double? latestMinute;

    [SupplyParameterFromQuery(Name = "minute")]
    public string? AskedMinute { get; set; }

    [Inject]
    private SituationService Situations { get; set; } = default!;

    private IEnumerable<string> Formats =>
        new Placing(report.State.Scenario).IsOnEarth ? SituationFile.Formats : ["xlsx"];

    private string? EndWords => report.EndMinute is { } end ? Text.SituationEnded.With(Display.Clock(end)) : null;

    protected override Action Read()
    {
        var asked = ReportDraft.ParseClock(AskedMinute ?? "");
        var read = Situations.Open(Caller, ScenarioId, asked ?? latestMinute);
        return () =>
        {
            if (report?.Minute != read.Minute)
            {
                typedMoment = Display.Clock(read.Minute);
            }

            report = read;
            ScenarioName = read.Name;
            latestMinute = asked is null ? read.Minute : null;
        };
    }

    private string FileAddress(string format) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"/api/scenarios/{ScenarioId}/mission/report?format={format}&minute={report.Minute}"
        );

    /// <summary>The moment is tried first, so that a wrong one is told beside its field.</summary>
    private async Task GoToTypedAsync()
    {
        fault = await Attempt.FaultOfAsync(async () =>
        {
            var minute = ReportDraft.ParseClock(typedMoment);
            var tried = await StoreThreads.RunAsync(() => Situations.Open(Caller, ScenarioId, minute));
            Navigation.NavigateTo($"{Links.Situation(ScenarioId)}?minute={tried.Minute.Invariant()}");
        });
    }

    private async Task GoToLatestAsync()
    {
        fault = null;
        latestMinute = null;
        Navigation.NavigateTo(Links.Situation(ScenarioId));
        await ReloadAsync();
    }
}
