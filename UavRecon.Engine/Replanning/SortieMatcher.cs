using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>
/// Decides which of a route's sorties a report is about. In doubt it is the earlier one: to take it for a later one
/// would count sites as flown on the clock's word.
/// </summary>
internal sealed class SortieMatcher(RouteProgress progress)
{
    private readonly HashSet<string> seenSites = [];
    private double? takeOffMinute;

    /// <summary>The first sortie whose landing has not been reported.</summary>
    public int FirstUnlanded { get; private set; }

    /// <summary>Whether that sortie is known to have left the ground.</summary>
    public bool HasTakenOff { get; private set; } = progress.Sorties[0].From is Airborne;

    private IReadOnlyList<Sortie> Sorties => progress.Sorties;

    public void NoteSeen(string site) => seenSites.Add(site);

    public void NoteAirborne(int sortie, double tookOffMinute)
    {
        FirstUnlanded = sortie;
        HasTakenOff = true;
        takeOffMinute = tookOffMinute;
    }

    public void NoteGrounded(int nextSortie)
    {
        FirstUnlanded = nextSortie;
        HasTakenOff = false;
        takeOffMinute = null;
    }

    /// <summary>The number of sorties, if none is left.</summary>
    public int OfTakeOff(double minute)
    {
        var reached = progress.Reached(minute);
        var index = FirstUnlanded;

        // A second take-off soon after the first corrects it. A later one means that the landing went unreported.
        if (HasTakenOff && reached > Sorties[index].TakeOffMinute + (Sorties[index].Minutes / 2))
        {
            index++;
        }

        for (var later = index; later < Sorties.Count; later++)
        {
            var sortie = Sorties[later];
            var isOver = sortie.LandingMinute <= reached + RouteProgress.GraceOf(sortie);
            if (isOver && sortie.Sites.Any(site => seenSites.Contains(site.Id)))
            {
                index = later + 1;
            }
        }

        return index;
    }

    public int OfLanding(double minute)
    {
        var reached = progress.Reached(minute);
        return Possible(minute).MinBy(index => Math.Abs(Sorties[index].LandingMinute - reached));
    }

    public (int Sortie, double RouteMinute) OfPosition(Position position, double minute)
    {
        var guess = progress.Reached(minute);
        var matches = Possible(minute)
            .Select(index => (Index: index, Match: TrackMatch.Of(Sorties[index], position, guess, progress.Flight)));
        var best = matches.MinBy(each => each.Match.Misfit);
        return (best.Index, best.Match.RouteMinute);
    }

    /// <summary>
    /// The one that it was reported to begin, while a battery could last; else any that the clock has begun.
    /// </summary>
    private IEnumerable<int> Possible(double minute)
    {
        if (minute - takeOffMinute <= progress.Flight.FullBattery)
        {
            return [FirstUnlanded];
        }

        var reached = progress.Reached(minute);
        var later = Enumerable.Range(FirstUnlanded + 1, Sorties.Count - FirstUnlanded - 1);
        return [FirstUnlanded, .. later.Where(index => Sorties[index].TakeOffMinute < reached)];
    }
}
