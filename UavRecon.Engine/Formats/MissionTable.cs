using System.Text.Json;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>A mission's sites and surveys as a table, which keeps what was reported from what is assumed.</summary>
public static class MissionTable
{
    private const int DegreeDecimals = 7;
    private const int MinuteDecimals = 2;
    private const int KmDecimals = 3;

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
        if (state.Surveys.Count > 0)
        {
            header = [.. header, "confirmed_km", "due_km", "planned_km", "open_km"];
            rows = rows.Concat(state.Surveys.Select(CellsOf)).Select(cells => Padded(cells, header.Length));
        }

        return JsonText.ByteOrderMark + CsvText.Write([header, .. rows]);
    }

    private static object?[] Padded(object?[] cells, int width) => [.. cells, .. new object?[width - cells.Length]];

    /// <summary>It goes by the id of its stops, which no site has.</summary>
    private static object?[] CellsOf(SurveyStatus status)
    {
        SiteState[] states = [SiteState.Confirmed, SiteState.Due, SiteState.Planned, SiteState.Open];
        var drones = status.Parts.Select(part => part.Drone?.Id).OfType<string>().Distinct();
        return
        [
            status.Survey.StopId,
            status.Survey.Name,
            null,
            null,
            status.Survey.Priority,
            null,
            JsonNamingPolicy.CamelCase.ConvertName(status.State.ToString()),
            null,
            null,
            null,
            string.Join(' ', drones),
            Rounded(status.ExpectedMinute),
            .. states.Select(state => (object)Math.Round(status.KmThatIs(state), KmDecimals)),
        ];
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
