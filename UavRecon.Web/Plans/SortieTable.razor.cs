using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Plans;

public partial class SortieTable
{
    [Parameter, EditorRequired]
    public CheckedPlan Plan { get; set; } = default!;

    private static string TimeAt(double minute, Place place) =>
        Text.TimeAtCenter.With(Display.Clock(minute), place.Label);

    private static string SitesInOrder(Sortie sortie)
    {
        if (!sortie.Sites.Any())
        {
            return Text.FerryFlight;
        }

        return string.Join(" → ", sortie.Legs.Where(leg => leg.To is Site).Select(PlanWords.Visit));
    }
}
