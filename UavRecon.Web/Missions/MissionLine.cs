using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Missions;

/// <summary>One entry of a mission's log, in words.</summary>
public sealed record MissionLine(double Minute, string Words)
{
    public string? Who { get; init; }

    /// <summary>Null for a plan, and for a report that has been withdrawn.</summary>
    public long? ReportId { get; init; }

    public string? WithdrawnBy { get; init; }

    public bool NeedsReplan { get; init; }

    /// <summary>The latest minute first.</summary>
    internal static List<MissionLine> AllOf(Mission mission, Scenario known, PlanService plans)
    {
        var reports = mission.Reports.Where(report => IsWorthALine(report.Event)).Select(report => Of(report, known));
        var inForce = mission.Entries.Select(entry => new MissionLine(
            entry.Minute,
            Text.PlanPutInForce.With(plans.Get(entry.PlanId).Title)
        ));
        return [.. reports.Concat(inForce).OrderBy(line => line.Minute).Reverse()];
    }

    /// <summary>A track's positions would bury all else.</summary>
    internal static bool IsWorthALine(MissionEvent happened) => happened is not DronePosition { Source: not null };

    private static string WhoOf(Report report) =>
        report.Event.Source is { } source
            ? $"{Text.FromTrack.With(TelemetryWords.SourceOf(source))} {report.Who}".TrimEnd()
            : report.Who;

    private static MissionLine Of(Report report, Scenario known) =>
        new(report.Event.Minute ?? 0, ReportWords.Of(report.Event, known))
        {
            Who = WhoOf(report),
            ReportId = report.IsWithdrawn ? null : report.Id,
            WithdrawnBy = report.WithdrawnBy,
            NeedsReplan = report.NeedsReplan,
        };
}
