namespace UavRecon.Engine.Solving.Paper;

/// <summary>
/// The last moves made, and the rule of step 8 for how many are kept. Equal bounds make it a fixed list.
/// </summary>
internal sealed class TabuList(int length, int shortest, int longest, int patience)
{
    private readonly Queue<(int, int)> moves = [];
    private int idleIterations;

    public int Length { get; private set; } = length;

    public bool Forbids((int, int) move) => moves.Contains(move);

    public void Update((int, int) move, bool foundNewBest)
    {
        idleIterations = foundNewBest ? 0 : idleIterations + 1;
        if (foundNewBest)
        {
            Length--;
        }
        else if (idleIterations % patience == 0)
        {
            Length++;
        }

        Length = Math.Clamp(Length, shortest, longest);
        moves.Enqueue(move);
        while (moves.Count > Length)
        {
            moves.Dequeue();
        }
    }
}
