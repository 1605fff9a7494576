namespace UavRecon.Engine.Solving.Search;

/// <summary>What one stage of the search works on. The order is part of the seeds: add at the end.</summary>
internal enum Stage
{
    /// <summary>The last landing.</summary>
    Makespan,

    /// <summary>The urgent sites, whatever it does to the last landing.</summary>
    Urgent,

    /// <summary>The last landing, without seeing the urgent sites any later.</summary>
    MakespanHoldingUrgent,

    /// <summary>The urgent sites and then the flying, without landing any later.</summary>
    TieBreak,

    /// <summary>
    /// Keeping sites with their earlier drones, within limits on both the last landing and the urgent sites.
    /// </summary>
    FewerReassignments,

    /// <summary>The urgent sites, within a limit on the last landing.</summary>
    UrgentHoldingMakespan,
}
