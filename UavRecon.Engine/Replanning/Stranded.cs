namespace UavRecon.Engine.Replanning;

/// <summary>
/// A drone in the air that can reach no open center within its reserve. With no way at all, <paramref name="Center"/>
/// is null.
/// </summary>
public sealed record Stranded(string Drone, string? Center, double MinutesAway, double BatteryMinutes)
{
    /// <summary>In the reader's language.</summary>
    public string Message => Template().With(Drone, Center, MinutesAway, BatteryMinutes);

    private string Template()
    {
        if (Center is null)
        {
            return Messages.StrandedNoWay;
        }

        return MinutesAway <= BatteryMinutes ? Messages.StrandedInReserve : Messages.Stranded;
    }
}
