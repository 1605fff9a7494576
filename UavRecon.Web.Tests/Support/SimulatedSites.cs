namespace UavRecon.Web.Tests.Support;

/// <summary>
/// How much of each inspection has really been done. Drones are flown in turn, so all is kept by minute.
/// </summary>
internal sealed class SimulatedSites
{
    private readonly List<(string Site, double Minute, double Share)> hovers = [];
    private readonly Dictionary<string, double> missedAt = [];

    public void Hover(string site, double untilMinute, double share) => hovers.Add((site, untilMinute, share));

    /// <summary>What was done there until then has shown nothing.</summary>
    public void Miss(string site, double minute) => missedAt[site] = Math.Max(minute, missedAt.GetValueOrDefault(site));

    public double Done(string site)
    {
        var since = missedAt.GetValueOrDefault(site, -1);
        return hovers.Where(hover => hover.Site == site && hover.Minute > since).Sum(hover => hover.Share);
    }
}
