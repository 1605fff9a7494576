using UavRecon.Engine.Solving;

namespace UavRecon.Web.Cli;

/// <summary>One line that rewrites itself on a terminal. Logs and pipes get none of it.</summary>
internal sealed class ProgressLine(TextWriter error) : IProgress<SolveProgress>
{
    private readonly bool onTerminal = error == Console.Error && !Console.IsErrorRedirected;
    private TimeSpan next;
    private int width;

    public void Report(SolveProgress value)
    {
        if (value.Elapsed >= next)
        {
            next = value.Elapsed + TimeSpan.FromMilliseconds(100);
            Show(Text.CliProgress.With(value.Elapsed.TotalSeconds, value.Iterations, value.MakespanMinutes));
        }
    }

    public void Show(string text)
    {
        if (onTerminal)
        {
            error.Write($"\r{text.PadRight(width)}\r");
            width = text.Length;
        }
    }

    public void Clear() => Show("");
}
