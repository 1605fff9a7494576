using UavRecon.Engine.Flight;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Replanning;

/// <summary>
/// How far one drone has got with its route in one plan. The route keeps the plan's minutes; the drone runs through
/// them some way behind the mission's clock, and reports move it back and forth.
/// </summary>
/// <param name="closedAt">The minute at which each closed center closed.</param>
internal sealed partial class RouteProgress(
    RouteTimeline route,
    SortieModel flight,
    int plan,
    IReadOnlyDictionary<string, double> closedAt
)
{
    // A drone may be ahead of its plan by a minute, or by this share of the sortie, without having left anything out.
    private const double GraceMinutes = 1;
    private const double GraceShare = 0.1;

    // Rejoining a slope from the wrong side of the height band takes no longer.
    private const double MostRestartMinutes = 1.5;

    // Too short to matter, and too long to be lost in rounding.
    private const double Instant = 1e-7;

    private readonly double[] extraBattery = new double[route.Sorties.Count];
    private readonly HashSet<Leg> skipped = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Leg, double> doneAt = new(ReferenceEqualityComparer.Instance);

    // The route's minute at the last fix, the lag since then, and the way from there to the next stop.
    private double fixedAt = double.NegativeInfinity;
    private double lagAtFix;
    private Approach? approach;

    // The drone gets no further than this minute of the route.
    private double stopsAt = double.PositiveInfinity;
    private bool losesUnfinishedVisit;
    private (double RouteMinute, double UntilMinute)? keptAloft;

    public RouteTimeline Route => route;

    public IReadOnlyList<Sortie> Sorties => route.Sorties;

    public SortieModel Flight => flight;

    public double Lag { get; private set; }

    public static double GraceOf(Sortie sortie) => Math.Max(GraceMinutes, GraceShare * sortie.Minutes);

    /// <summary>The route's minute that the drone has reached at that minute of the mission.</summary>
    public double Reached(double minute)
    {
        var reached = Math.Min(Math.Max(fixedAt, minute - Lag), Math.Min(stopsAt, LastPossible()));
        return minute <= keptAloft?.UntilMinute ? Math.Min(reached, keptAloft.Value.RouteMinute) : reached;
    }

    /// <summary>Until that minute, or the next news of it, the clock alone does not land that sortie.</summary>
    public void KeepAloft(int sortie, double untilMinute) =>
        keptAloft = (Sorties[sortie].LandingMinute - Instant, untilMinute);

    /// <summary>The sortie that it flies or flies next; the number of sorties once all have landed.</summary>
    public int SortieAt(double minute)
    {
        var reached = Reached(minute);
        return Sorties.TakeWhile(sortie => sortie.LandingMinute <= reached).Count();
    }

    public bool IsInTheAir(double minute)
    {
        if (Sorties.ElementAtOrDefault(SortieAt(minute)) is not { } sortie)
        {
            return false;
        }

        return sortie.From is Airborne || sortie.TakeOffMinute < Reached(minute) || sortie.TakeOffMinute == fixedAt;
    }

    public bool IsKeptDown(double minute) => Reached(minute) >= BarredTakeOff();

    /// <summary>Where it is in the air, and how much of its battery is gone.</summary>
    public Airborne AirborneAt(double minute)
    {
        var minutesToFix = MinutesToFix(minute);
        var place = minutesToFix > 0 ? approach!.PlaceAt(minutesToFix) : MomentAt(minute).Place;
        var start = Sorties[SortieAt(minute)].From;
        var home = start is Airborne inTheAir ? inTheAir.Home : start.Position;
        return place with { BatteryUsedMinutes = Math.Max(0, BatteryUsed(minute)), Home = home };
    }

    /// <summary>
    /// A new plan flies its first leg afresh: from rest, from the flight height, and with its own rounding. This is the
    /// battery by which that overstates flying on, and would make a sortie that fits look as if it did not.
    /// </summary>
    public double RestartBattery(double minute)
    {
        var leg = MomentAt(minute).Leg;
        var flyingOn = MinutesToFix(minute) + Math.Max(0, leg.ArrivalMinute - Reached(minute));
        var overstated =
            flight.Leg(AirborneAt(minute), RestOf(leg, Reached(minute))).Battery - Cost.OfFlying(flyingOn).Battery;
        return double.IsFinite(overstated) ? Math.Clamp(overstated, 0, MostRestartMinutes) : 0;
    }

    public double BatteryAtLanding(int sortie) =>
        flight.BatteryUsedAt(Sorties[sortie].BatteryLeftPercent) + extraBattery[sortie];

    /// <summary>
    /// What it has used by now if it is on that sortie, even though the clock has it landed or not yet up.
    /// </summary>
    public double BatteryIfStillUp(int sortie, double minute)
    {
        if (SortieAt(minute) > sortie)
        {
            var overtime = minute - Lag - Sorties[sortie].LandingMinute;
            return BatteryAtLanding(sortie) + flight.Delay(overtime).Battery;
        }

        return IsInTheAir(minute) ? AirborneAt(minute).BatteryUsedMinutes : 0;
    }

    /// <summary>It starts the route no sooner than that.</summary>
    public void StartAt(double minute)
    {
        Lag = Math.Max(0, minute - Sorties[0].TakeOffMinute);
        lagAtFix = Lag;
        fixedAt = double.NegativeInfinity;
        stopsAt = double.PositiveInfinity;
    }

    public void Launch(int sortie, Airborne from, double minute)
    {
        Pass(Sorties[sortie].TakeOffMinute, from.Position, minute);
        WaitBefore(sortie, minute);
        Fix(sortie, Sorties[sortie].TakeOffMinute, from, minute);
    }

    /// <summary>
    /// It takes the route up in the air, at that minute of it. What lies before was not flown under it.
    /// </summary>
    public void Join(double routeMinute, Airborne place, double minute)
    {
        skipped.UnionWith(route.Legs.Where(leg => leg.IsWork && leg.DoneMinute < routeMinute));
        joinedAt = routeMinute;
        Fix(0, routeMinute, place, minute);
    }

    /// <summary>A delay in the air has drained the battery. It cannot undo the delay that a fix has shown.</summary>
    public void FallBehind(double minutesBehind, double minute)
    {
        var lag = Math.Max(lagAtFix, minutesBehind);
        var added = lag - Lag;
        Lag = lag;
        if (IsInTheAir(minute))
        {
            extraBattery[SortieAt(minute)] += flight.Delay(added).Battery;
            approach ??= WaitingAtStart(minute);
        }
    }

    /// <summary>From now on the battery drains from this reading.</summary>
    public void ReadBattery(double used, double minute)
    {
        // An earlier reading may have it out of battery, and so holds it back.
        extraBattery[SortieAt(minute)] = 0;
        if (IsInTheAir(minute))
        {
            extraBattery[SortieAt(minute)] += used - BatteryUsed(minute);
        }
    }

    /// <summary>
    /// It is at this place now, and flies on to the stop that it was heading for at that minute of the route.
    /// </summary>
    public void Fix(int sortie, double routeMinute, Airborne place, double minute)
    {
        var legs = Sorties[sortie].Legs;
        var leg = legs.FirstOrDefault(next => next.DoneMinute > routeMinute) ?? legs[^1];
        var rejoin = leg.To is Stretch ? RejoinStretch(leg, routeMinute, place.Position, minute) : null;
        Pass(Math.Min(routeMinute, Math.BitDecrement(leg.DoneMinute)), place.Position, minute);
        Unsettle(route.Legs.Where(later => later.DoneMinute >= leg.DoneMinute));

        // The landing itself is never the fix, or the drone would count as parked before it gets there.
        approach = new Approach(place, rejoin?.Place ?? leg.To, flight);
        fixedAt = Math.Min(rejoin?.Minute ?? Math.Max(routeMinute, leg.ArrivalMinute), legs[^1].DoneMinute - Instant);
        Lag = minute + approach.Minutes - fixedAt;
        lagAtFix = Lag;
        stopsAt = double.PositiveInfinity;
        losesUnfinishedVisit = false;
        keptAloft = null;
        extraBattery[sortie] = 0;
        ReadBattery(place.BatteryUsedMinutes, minute);
    }

    /// <summary>
    /// Returns whether the sortie is over. One that came back with nothing done is still to be flown.
    /// </summary>
    public bool Land(int index, Position place, double minute)
    {
        var sortie = Sorties[index];
        Pass(sortie.LandingMinute, place, minute);
        var visits = sortie.Legs.Where(leg => leg.IsWork).ToList();
        var hasTurnedBack = place == sortie.From.Position && visits.Count > 0 && visits.All(skipped.Contains);
        if (hasTurnedBack)
        {
            WaitBefore(index, minute + flight.SwapMinutes);
            return false;
        }

        Lag = minute - sortie.LandingMinute;
        Hold(sortie.LandingMinute);
        return true;
    }

    /// <summary>It stands on the ground, with that sortie still to fly.</summary>
    public void WaitBefore(int sortie, double readyMinute)
    {
        Unsettle(Sorties.Skip(sortie).SelectMany(later => later.Legs));

        extraBattery[sortie] = 0;
        Lag = readyMinute - Sorties[sortie].TakeOffMinute;
        Hold(Math.BitDecrement(Sorties[sortie].TakeOffMinute));
    }

    /// <summary>
    /// It gets no further than it is. A lost drone brings back nothing of a visit that it had not ended.
    /// </summary>
    public void Stop(double minute, bool isLost)
    {
        stopsAt = MinutesToFix(minute) > 0 ? Math.Min(stopsAt, Math.BitDecrement(fixedAt)) : Reached(minute);
        losesUnfinishedVisit |= isLost;
    }

    public void StopAfterSortie(double minute) => stopsAt = Sorties[SortieAt(minute)].LandingMinute;

    /// <summary>For a route that was left: the drone turns out to have been so much less far along it.</summary>
    public void TakeBack(double minutes) => stopsAt = Math.Min(stopsAt, Math.Max(fixedAt, stopsAt - minutes));

    public List<Visit> VisitsAt(double minute, bool isInForce, bool canFly)
    {
        var reached = Reached(minute);
        var lastPossible = LastPossible();
        var isApproaching = MinutesToFix(minute) > 0;
        var lastOrdered = isInForce ? double.PositiveInfinity : stopsAt;
        var visits = new List<Visit>();
        foreach (var leg in route.Legs.Where(leg => !skipped.Contains(leg)))
        {
            var isStillOnItsWay = isApproaching && leg.DoneMinute == fixedAt;
            var part = isStillOnItsWay ? 0 : PartDone(leg, reached);
            var isOrdered = part < 1 && leg.DoneMinute <= lastOrdered;
            var endMinute = doneAt.GetValueOrDefault(leg, leg.DoneMinute + Lag);
            if (isOrdered && reached == stopsAt && stopsAt == fixedAt)
            {
                // It waits on the ground, so all that is ahead slips with the clock.
                var nextTakeOff = Sorties[SortieAt(minute)].TakeOffMinute;
                endMinute = Math.Max(endMinute, minute + leg.DoneMinute - nextTakeOff);
            }

            var visit = new Visit(route.Drone, plan, leg, part, endMinute)
            {
                IsOrdered = isOrdered,
                WillBeFlown = isOrdered && canFly && leg.DoneMinute <= lastPossible,
            };
            visits.Add(leg.To is Stretch ? WithPaths(visit, reached) : visit);
        }

        return visits;
    }

    private double PartDone(Leg leg, double reached)
    {
        if (leg.DoneMinute <= reached)
        {
            return 1;
        }

        if (leg.WorkMinute >= reached || losesUnfinishedVisit)
        {
            return 0;
        }

        return (reached - leg.WorkMinute) / (leg.DoneMinute - leg.WorkMinute);
    }

    private void Unsettle(IEnumerable<Leg> legs)
    {
        foreach (var leg in legs)
        {
            skipped.Remove(leg);
            doneAt.Remove(leg);
        }
    }

    private void Hold(double routeMinute)
    {
        fixedAt = routeMinute;
        stopsAt = routeMinute;
        lagAtFix = Lag;
        approach = null;
        keptAloft = null;
    }

    /// <summary>A route that starts in the air cannot be gone back on, so a delay is spent at its start.</summary>
    private Approach? WaitingAtStart(double minute)
    {
        var first = Sorties[0];
        if (first.From is not Airborne start || Reached(minute) >= first.TakeOffMinute)
        {
            return null;
        }

        fixedAt = first.TakeOffMinute;
        return new Approach(start, start, flight);
    }

    private SortieMoment MomentAt(double minute)
    {
        var sortie = Sorties[SortieAt(minute)];
        return SortieMoment.Of(sortie, Math.Max(Reached(minute), sortie.TakeOffMinute), flight);
    }

    private double MinutesToFix(double minute) => approach is null ? 0 : Math.Max(0, fixedAt + Lag - minute);

    private double BatteryUsed(double minute)
    {
        var stillToUse = Cost.OfFlying(MinutesToFix(minute)).Battery;
        return MomentAt(minute).Place.BatteryUsedMinutes + extraBattery[SortieAt(minute)] - stillToUse;
    }

    /// <summary>
    /// Settles the visits up to that minute of the route. One that the drone cannot have made, and be here by now, was
    /// left out.
    /// </summary>
    private void Pass(double routeMinute, Position here, double minute)
    {
        // On its way to a fix, the drone is not yet as far as that.
        var reached = Math.Min(Reached(minute), minute - Lag);
        foreach (var sortie in Sorties)
        {
            var unsettled = sortie.Legs.Where(leg => !doneAt.ContainsKey(leg) && leg.DoneMinute <= routeMinute);
            foreach (var leg in unsettled)
            {
                var wayHere = Approach.MinutesBetween(leg.To.Position, here, flight);
                var isLastSortie = routeMinute <= sortie.LandingMinute;
                var soonestHere = leg.DoneMinute + (isLastSortie && !losesUnfinishedVisit ? wayHere : 0);
                var grace = losesUnfinishedVisit ? 0 : GraceOf(sortie);
                if (leg.IsWork && soonestHere > reached + grace)
                {
                    skipped.Add(leg);
                }

                doneAt[leg] = Math.Min(minute, leg.DoneMinute + Lag);
            }
        }
    }

    /// <summary>
    /// The route's minute past which the drone cannot get: its battery is empty, or it may not take off.
    /// </summary>
    private double LastPossible()
    {
        var last = BarredTakeOff();
        foreach (var (index, sortie) in Sorties.Index())
        {
            var lacking = BatteryAtLanding(index) - flight.FullBattery;
            if (sortie.LandingMinute > fixedAt && lacking > Instant + (SortieModel.Tolerance * flight.FullBattery))
            {
                var emptyAt = SortieMoment.MinuteWithBatteryToGo(sortie, lacking, flight);
                var runsDry = Math.Max(emptyAt, sortie.TakeOffMinute + Instant);
                return Math.Min(last, Math.Max(fixedAt, runsDry));
            }
        }

        return last;
    }

    /// <summary>The route's minute of the first take-off that a closed center keeps from happening.</summary>
    private double BarredTakeOff()
    {
        if (closedAt.Count == 0)
        {
            return double.PositiveInfinity;
        }

        foreach (var sortie in Sorties.Where(sortie => sortie.TakeOffMinute > fixedAt))
        {
            if (closedAt.TryGetValue(sortie.From.Id, out var closing) && closing <= sortie.TakeOffMinute + Lag)
            {
                return sortie.TakeOffMinute;
            }
        }

        return double.PositiveInfinity;
    }
}
