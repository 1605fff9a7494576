namespace UavRecon.Engine.Solving.Paper;

/// <summary>
/// The integer encoding of section 3.2.1: each drone's sites in order, with the minute at which it then lands.
/// </summary>
/// <param name="Move">The two sites that the move to this candidate picked, the lower first.</param>
internal sealed record Candidate(int[][] Routes, double[] Landings, (int, int) Move = default)
{
    public double Makespan { get; } = Landings.Max();

    /// <summary>The paper ranks by makespan. Most moves leave it as it is, so the total time breaks ties.</summary>
    public (double Makespan, double Total) Rank { get; } = (Landings.Max(), Landings.Sum());

    public bool Beats(Candidate other) => Rank.CompareTo(other.Rank) < 0;
}
