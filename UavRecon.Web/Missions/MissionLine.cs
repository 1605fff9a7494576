using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Plans;

namespace UavRecon.Web.Missions;

/// <summary>One entry of a mission's log, in words.</summary>
public sealed record MissionLine(double Minute, string Words)
{
    public string? Who { get; init; }

    /// <summary>None for a plan, or once withdrawn. Stretches that were reported together have one line.</summary>
    public IReadOnlyList<long> ReportIds { get; init; } = [];

    public string? WithdrawnBy { get; init; }

    public bool NeedsReplan { get; init; }

    /// <summary>The latest minute first.</summary>
    internal static List<MissionLine> AllOf(Mission mission, Scenario known, PlanService plans)
    {
        var reports = mission
            .Reports.Where(report => IsWorthALine(report.Event))
            .GroupBy(LineKey)
            .Select(together => Of([.. together], known));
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

    private static object LineKey(Report report) =>
        report.Event is SurveyReport { Path: not null } stretch
            ? (stretch with { Path = null }, report.Who, report.WithdrawnBy)
            : report.Id;

    private static MissionLine Of(List<Report> together, Scenario known)
    {
        var report = together[0];
        var words = ReportWords.Of(report.Event, known);
        return new(report.Event.Minute ?? 0, together.Count > 1 ? $"{words} × {together.Count}" : words)
        {
            Who = WhoOf(report),
            ReportIds = report.IsWithdrawn ? [] : together.ConvertAll(each => each.Id),
            WithdrawnBy = report.WithdrawnBy,
            NeedsReplan = report.NeedsReplan,
        };
    }
}
