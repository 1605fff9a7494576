namespace UavRecon.Engine.Solving.Paper;

/// <summary>The last moves made, and the rule of step 8 for how many are kept. Equal bounds make it a fixed list.</summary>
internal sealed class TabuList(int length, int shortest, int longest, int patience)
{
    private readonly Queue<(int, int)> moves = [];
    private int stalled;

    public int Length { get; private set; } = length;

    public bool Forbids((int, int) move) => moves.Contains(move);

    public void Update((int, int) move, bool foundNewBest)
    {
        stalled = foundNewBest ? 0 : stalled + 1;
        Length = Math.Clamp(
            Length
                + (
                    foundNewBest ? -1
                    : stalled % patience == 0 ? 1
                    : 0
                ),
            shortest,
            longest
        );
        moves.Enqueue(move);
        while (moves.Count > Length)
        {
            moves.Dequeue();
        }
    }
}
