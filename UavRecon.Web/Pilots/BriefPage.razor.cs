using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Formats.Export;
using UavRecon.Web.Exports;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Pilots;

/// <summary>One pilot's part of a plan, laid out for paper.</summary>
public partial class BriefPage
{
    private StoredPlan stored = default!;
    private PlanExport export = default!;
    private RouteTimeline route = default!;
    private List<(Sortie Flown, SortieBrief? Brief)> sorties = [];
    private Scenario ownPlaces = default!;
    private Uri? pilotLink;

    [Parameter]
    public string PlanId { get; set; } = "";

    /// <summary>The drone's place in the fleet, from 1.</summary>
    [SupplyParameterFromQuery]
    public string? Drone { get; set; }

    [SupplyParameterFromQuery]
    public string? Format { get; set; }

    [Inject]
    private ExportService Exports { get; set; } = default!;

    [Inject]
    private PilotLinkService PilotLinks { get; set; } = default!;

    private bool ShowsPilotLink => PilotLinks.MayManage(Caller);

    private double HeightMetres => export.Heights[route.Drone.Id];

    private string FormatName =>
        export.FormatFor(route.Drone) is { } own ? Display.NameOf(own) : Display.NameOf(export.Format);

    /// <summary>Opening the brief makes the pilot's link, so that none is printed without one.</summary>
    protected override async Task OnParametersSetAsync()
    {
        if (Refused is null && ShowsPilotLink)
        {
            await ChangeLinkAsync(PilotLinks.MakeFirst);
        }
    }

    protected override Action Read()
    {
        var (opened, prepared) = Exports.Open(Caller, PlanId, Format);
        var routeIndex = UserInput.ParseWhole(Drone ?? "1") - 1;
        var planned = opened.Plan.Routes.ElementAtOrDefault(routeIndex) ?? throw RefusedException.NotFound();
        var linkPath = ShowsPilotLink ? PilotLinks.Find(Caller, opened.Row.ScenarioId, planned.Drone.Id) : null;
        return () =>
        {
            stored = opened;
            export = prepared;
            pilotLink = linkPath is null ? null : Navigation.ToAbsoluteUri(linkPath);
            Show(planned, retimed: export.Retimed.Routes[routeIndex]);
        };
    }

    private void Show(RouteTimeline planned, RouteTimeline retimed)
    {
        route = retimed;
        var briefs = planned.Sorties.Select(export.BriefOf);
        sorties = [.. route.Sorties.Zip(briefs, (sortie, brief) => (brief?.Flown ?? sortie, brief))];

        var scenario = stored.Plan.Scenario;
        ScenarioName = scenario.Name;
        ownPlaces = scenario with
        {
            Sites = [.. route.Sites.Distinct()],
            Surveys = [.. route.Stretches.Select(stretch => stretch.Survey).Distinct()],
            CommandCenters = [.. route.Stops.OfType<CommandCenter>().Distinct()],
        };
    }

    private static string HoldOf(Leg leg) => leg.To is Site ? Display.Clock(leg.HoverMinutes) : "";

    private Task MakeLinkAsync() => ChangeLinkAsync(PilotLinks.Make);

    private Task RevokeLinkAsync() => ChangeLinkAsync(PilotLinks.Revoke);

    private async Task ChangeLinkAsync(Action<Caller, string, string> change)
    {
        await TryAsync(() => change(Caller, stored.Row.ScenarioId, route.Drone.Id));
        await ReloadAsync();
    }

    private string HeadingOf(Sortie sortie)
    {
        var start = sortie.From is CommandCenter ? Text.CenterTip.With(sortie.From.Label) : sortie.From.Label;
        return Text.SortieHeading.With(sortie.Number, route.Sorties.Count, start, Display.Clock(sortie.TakeOffMinute));
    }

    private string StopOf(Sortie sortie, LegGroup group)
    {
        if (group.Survey is { } survey)
        {
            return Text.BriefSurvey.With(
                SurveyWords.NameOf(survey),
                group.Extent,
                group.Pictures,
                Display.Clock(group.Last.DoneMinute)
            );
        }

        var leg = group.First;
        if (leg.To is Site site)
        {
            var words = Text.SiteTip.With(site.Label, site.Priority, site.TrappedPeople);
            return leg.IsShared ? $"{words} · {Text.ShareOfInspection.With(PlanWords.Share(leg))}" : words;
        }

        var fliesAgain = sortie.Number < route.Sorties.Count;
        return fliesAgain ? Text.SwapsAt.With(leg.To.Label) : Text.LandsAt.With(leg.To.Label);
    }

    private string LatLonOf(Position position)
    {
        var placing = new Placing(ownPlaces);
        if (!placing.IsOnEarth)
        {
            return "–";
        }

        var lonLat = placing.ToLonLat(position);
        return "{0:0.00000}, {1:0.00000}".With(lonLat.Y, lonLat.X);
    }
}
