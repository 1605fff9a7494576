using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Pilots;
using UavRecon.Web.Review;

namespace UavRecon.Web.Tests.Support;

/// <summary>
/// The sample with the paper's plan published, seen from the drone that flies 8, 9, 10 and then 6, 7.
/// </summary>
internal sealed class PilotMission
{
    private readonly Server server;

    public PilotMission(Server server)
    {
        this.server = server;
        PlanId = server.StorePlan(server.SampleId, Cases.Table4);
        server.Get<ReviewService>().Publish(server.Admin, PlanId);
        DroneId = server.Scenario(server.SampleId).Drones[1].Id;
    }

    public string PlanId { get; }

    public string DroneId { get; }

    public Mission Now => server.Get<MissionService>().Open(server.Admin, server.SampleId);

    public double Minute => Now.MinuteAt(TimeProvider.System)!.Value;

    public List<MissionEvent> Events => [.. Now.Reports.Select(report => report.Event)];

    public string MakeLink()
    {
        var links = server.Get<PilotLinkService>();
        links.Make(server.Admin, server.SampleId, DroneId);
        return links.Find(server.Admin, server.SampleId, DroneId)!;
    }

    public void Revoke() => server.Get<PilotLinkService>().Revoke(server.Admin, server.SampleId, DroneId);

    public void Start(double minutesAgo) =>
        server.Get<MissionService>().Start(server.Admin, server.SampleId, minutesAgo);

    public void End() => server.Get<MissionService>().End(server.Admin, server.SampleId);

    public void Report(MissionEvent happened) =>
        server.Get<ReportService>().Report(server.Admin, server.SampleId, happened);

    /// <summary>Re-plans from now and publishes. Returns the new plan's id.</summary>
    public async Task<string> ReplanAsync()
    {
        var replan = await server.Get<ReplanService>().ReplanNowAsync(server.Admin, server.SampleId);
        server.Get<ReviewService>().Publish(server.Admin, replan.Row.Id);
        return replan.Row.Id;
    }
}
