using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Plans;

public partial class SortieTable
{
    private readonly HashSet<(string Drone, int Sortie)> openProfiles = [];

    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    private string WorkHeading => Plan.Surveys.Count > 0 ? Text.WorkInOrder : Text.SitesInOrder;

    private static string TimeAt(double minute, Place place) =>
        Text.TimeAtCenter.With(Display.Clock(minute), place.Label);

    private static string WorkInOrder(Sortie sortie)
    {
        if (!sortie.HasWork)
        {
            return Text.FerryFlight;
        }

        return string.Join(
            " → ",
            LegGroup.AllOf(sortie).Where(group => group.First.IsWork).Select(group => group.Words)
        );
    }

    private bool IsOpen(RouteTimeline route, Sortie sortie) => openProfiles.Contains((route.Drone.Id, sortie.Number));

    private string ToggleLabel(RouteTimeline route, Sortie sortie) =>
        IsOpen(route, sortie) ? Text.ProfileHide : Text.ProfileShow;

    private void Toggle(RouteTimeline route, Sortie sortie)
    {
        var key = (route.Drone.Id, sortie.Number);
        if (!openProfiles.Remove(key))
        {
            openProfiles.Add(key);
        }
    }
}
