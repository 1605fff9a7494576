using UavRecon.Engine.Solving;

namespace UavRecon.Web.Cli;

/// <summary>One line that rewrites itself on a terminal. Logs and pipes get none of it.</summary>
internal sealed class ProgressLine(TextWriter error) : IProgress<SolveProgress>
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(100);

    private readonly bool onTerminal = error == Console.Error && !Console.IsErrorRedirected;
    private TimeSpan nextReportAt;
    private int shownWidth;

    public Convergence Convergence { get; } = new();

    public void Report(SolveProgress value)
    {
        Convergence.Report(value);
        if (value.Elapsed >= nextReportAt)
        {
            nextReportAt = value.Elapsed + BetweenReports;
            Show(Text.CliProgress.With(value.Elapsed.TotalSeconds, value.Iterations, value.MakespanMinutes));
        }
    }

    public void Show(string text)
    {
        if (onTerminal)
        {
            error.Write($"\r{text.PadRight(shownWidth)}\r");
            shownWidth = text.Length;
        }
    }

    public void Clear() => Show("");
}
