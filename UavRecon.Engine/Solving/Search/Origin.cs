namespace UavRecon.Engine.Solving.Search;

/// <summary>Where the plan that an annealing starts from comes from, which decides how hot it starts.</summary>
internal enum Origin
{
    /// <summary>A first plan, of which nothing is worth keeping.</summary>
    Scratch,

    /// <summary>A plan of an earlier run or round, whose sorties are worth keeping.</summary>
    EarlierPlan,

    /// <summary>The best layouts of a coarser problem, which heat must not melt.</summary>
    CoarserLevel,
}
