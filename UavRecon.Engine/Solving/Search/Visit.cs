namespace UavRecon.Engine.Solving.Search;

/// <summary>A site's place in a <see cref="WorkingPlan"/>.</summary>
internal struct Visit
{
    /// <summary><see cref="WorkingPlan.None"/> while the site is on no route.</summary>
    public int Drone;

    /// <summary>The site before it on the route, even across a swap.</summary>
    public int Previous;

    /// <summary>The site after it on the route, even across a swap.</summary>
    public int Next;

    /// <summary>The place flown from: the previous site, or where the sortie begins.</summary>
    public int From;

    /// <summary>The place flown to: the next site, or the center where the sortie ends.</summary>
    public int To;

    /// <summary>Its index in <see cref="WorkingPlan.BatteryUsed"/>.</summary>
    public int Sortie;

    public double InMinutes;
    public double OutMinutes;
}
