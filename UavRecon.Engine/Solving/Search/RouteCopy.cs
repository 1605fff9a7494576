namespace UavRecon.Engine.Solving.Search;

/// <summary>A drone's sites, with the stretch of them that holds one priority class, or where it would lie.</summary>
internal readonly ref struct RouteCopy(int drone, Span<int> sites, int stretchStart, int stretchEnd)
{
    public int Drone { get; } = drone;

    public Span<int> Sites { get; } = sites;

    public int StretchStart { get; } = stretchStart;

    public int StretchEnd { get; } = stretchEnd;

    public Range Stretch => StretchStart..StretchEnd;

    public int StretchLength => StretchEnd - StretchStart;
}
