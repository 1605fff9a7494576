using System.Text.Json;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>A mission's sites as a table. What was reported and what is assumed have columns of their own.</summary>
public static class MissionTable
{
    private const int DegreeDecimals = 7;
    private const int MinuteDecimals = 2;

    /// <summary>With a byte order mark, without which Excel does not read it as UTF-8.</summary>
    public static string Csv(MissionState state)
    {
        var placing = new Placing(state.Scenario);
        object?[] header =
        [
            "id",
            "name",
            placing.IsOnEarth ? "latitude" : "x_km",
            placing.IsOnEarth ? "longitude" : "y_km",
            "priority",
            "trapped_people",
            "state",
            "reported_minute",
            "people_found",
            "found",
            "planned_drone",
            "expected_minute",
        ];
        var rows = state.Sites.Select(site => CellsOf(site, state.FindingsAt(site.Site.Id), placing));
        return JsonText.ByteOrderMark + CsvText.Write([header, .. rows]);
    }

    private static object?[] CellsOf(SiteStatus status, Findings found, Placing placing)
    {
        var site = status.Site;
        var lonLat = placing.ToLonLat(site.Position);
        return
        [
            site.Id,
            site.Name,
            placing.IsOnEarth ? Math.Round(lonLat.Y, DegreeDecimals) : site.Position.X,
            placing.IsOnEarth ? Math.Round(lonLat.X, DegreeDecimals) : site.Position.Y,
            site.Priority,
            site.TrappedPeople,
            JsonNamingPolicy.CamelCase.ConvertName(status.State.ToString()),
            Rounded(status.Report?.Minute),
            found.PeopleFound,
            string.Join(" · ", found.Notes),
            status.Drone?.Id,
            Rounded(status.ExpectedMinute),
        ];
    }

    private static double? Rounded(double? minute) => minute is { } value ? Math.Round(value, MinuteDecimals) : null;
}
