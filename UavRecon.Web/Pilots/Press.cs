using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Pilots;

/// <summary>One press of a button on a pilot's page. It names no drone: the link does.</summary>
/// <param name="Id">The phone's random name for it, so that it is taken once however often it is sent.</param>
/// <param name="AgeSeconds">How long ago it was made. A phone's clock may be wrong, so it sends no time of day.</param>
internal sealed record Press(string? Id, string? Kind, double AgeSeconds)
{
    /// <summary>The id of the phone's press before this one.</summary>
    public string? After { get; init; }

    public string? Site { get; init; }

    /// <summary>The key of a <see cref="SurveyTask"/>.</summary>
    public string? Stretches { get; init; }

    public string? Note { get; init; }

    public int? PeopleFound { get; init; }

    public double? BatteryPercent { get; init; }

    public double? Lat { get; init; }

    public double? Lon { get; init; }

    /// <exception cref="BadInputException">No phone sends such a press.</exception>
    public void ExpectWellFormed()
    {
        var isWellFormed = Id is { Length: > 0 and <= Limits.IdLength } && AgeSeconds >= 0;
        if (!isWellFormed)
        {
            throw new BadInputException(Text.RequestNotUnderstood);
        }
    }

    /// <exception cref="BadInputException">No button makes such a press.</exception>
    /// <exception cref="RefusedException">It is about stretches that this pilot has not had.</exception>
    /// <remarks>A position is still in degrees, whatever the scenario's coordinates.</remarks>
    public List<MissionEvent> ToEvents(Pilot pilot, TimeProvider clock)
    {
        if (Kind is not ("surveyed" or "notSurveyed"))
        {
            return [ToEvent(pilot.DroneId)];
        }

        var state = pilot.Mission.StateAt(clock)
            ?? throw new RefusedException(Refusal.Conflict, Text.PilotPressedBeforeStart);
        var task = SurveyTask.AllOf(pilot).FirstOrDefault(each => each.Key == Stretches)
            ?? throw new RefusedException(Refusal.Forbidden, Text.PilotNotYourStretches);
        return task.Reports(pilot.Mission, state, isFlown: Kind == "surveyed");
    }

    private MissionEvent ToEvent(string droneId)
    {
        return Kind switch
        {
            "tookOff" => new TookOff(droneId),
            "landed" => new Landed(droneId) { BatteryPercent = BatteryPercent },
            "position" when Lat is >= -90 and <= 90 && Lon is >= -180 and <= 180 => new DronePosition(
                droneId,
                new Position(Lon.Value, Lat.Value),
                BatteryPercent
            ),
            "lost" => new DroneLost(droneId),
            "seen" when Site is not null => new SiteSeen(Site, UserInput.OrNull(Note ?? ""))
            {
                PeopleFound = PeopleFound,
            },
            "notSeen" when Site is not null => new SiteNotSeen(Site),
            _ => throw new BadInputException(Text.RequestNotUnderstood),
        };
    }
}
