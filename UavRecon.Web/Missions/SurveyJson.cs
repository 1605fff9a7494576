using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>A survey's state as the API gives it. A stretch's path can be sent back as it is, in an event.</summary>
internal static class SurveyJson
{
    private const int KmDecimals = 3;

    public static object Of(SurveyStatus status, Coordinates coordinates)
    {
        double Km(SiteState state) => Math.Round(status.KmThatIs(state), KmDecimals);

        return new
        {
            status.Survey.Id,
            status.State,
            ConfirmedKm = Km(SiteState.Confirmed),
            DueKm = Km(SiteState.Due),
            PlannedKm = Km(SiteState.Planned),
            OpenKm = Km(SiteState.Open),
            status.ExpectedMinute,
            Stretches = status.Parts.Select(part => Of(part, coordinates)),
        };
    }

    private static object Of(SurveyPart part, Coordinates coordinates) =>
        new
        {
            part.State,
            Drone = part.Drone?.Id,
            part.ExpectedMinute,
            Path = part.Path.Select(position => Of(position, coordinates)),
        };

    private static object Of(Position position, Coordinates coordinates) =>
        coordinates == Coordinates.Wgs84 ? new { Lat = position.Y, Lon = position.X } : new { position.X, position.Y };
}
