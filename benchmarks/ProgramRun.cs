using System.Diagnostics;

namespace UavRecon.Benchmarks;

/// <summary>One run of this build's <c>uavrecon</c> in a new process, and what it took.</summary>
internal sealed record ProgramRun(int ExitCode, string Messages, double Seconds, double CpuSeconds, double Megabytes)
{
    /// <param name="heapBytes">The most that its heap may grow to.</param>
    /// <param name="mostSeconds">After so long it is ended.</param>
    public static ProgramRun Of(string[] arguments, long? heapBytes = null, double? mostSeconds = null)
    {
        var start = new ProcessStartInfo(AgainstBenchmark.OwnProgram, arguments) { RedirectStandardError = true };
        if (heapBytes is { } limit)
        {
            start.Environment["DOTNET_GCHeapHardLimit"] = $"0x{limit:X}";
        }

        var watch = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var messages = process.StandardError.ReadToEndAsync();
        var usage = (PeakBytes: 0L, Cpu: TimeSpan.Zero);
        while (!process.WaitForExit(milliseconds: 10))
        {
            usage = UsageOf(process) ?? usage;
            if (watch.Elapsed.TotalSeconds > mostSeconds)
            {
                process.Kill();
            }
        }

        var seconds = watch.Elapsed.TotalSeconds;
        return new ProgramRun(
            process.ExitCode,
            messages.Result,
            seconds,
            usage.Cpu.TotalSeconds,
            usage.PeakBytes / 1e6
        );
    }

    /// <summary>Null if it has just ended.</summary>
    private static (long PeakBytes, TimeSpan Cpu)? UsageOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64 > 0 ? (process.PeakWorkingSet64, process.TotalProcessorTime) : null;
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }
}
