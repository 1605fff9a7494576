namespace UavRecon.Web.Tests.Support;

/// <summary>Unlike <see cref="Progress{T}"/>, it is called on the solver's own thread, in order.</summary>
internal sealed class Listener(Action<SolveProgress> report) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => report(value);
}
