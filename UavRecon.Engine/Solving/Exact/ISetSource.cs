namespace UavRecon.Engine.Solving.Exact;

/// <summary>
/// Sets of sites for one kind of drone, as bit masks: all that could fit, or those that a search has met.
/// </summary>
internal interface ISetSource
{
    ChunkedList<ulong> Sets { get; }

    /// <summary>
    /// Offers each known order of a set whose work fits the limit, which the visitor may lower. Stops when it returns
    /// null.
    /// </summary>
    void ForEachOrder(ulong set, double mostWork, Func<int[], double?> visit);
}
