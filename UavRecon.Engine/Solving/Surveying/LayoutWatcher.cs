using UavRecon.Engine.Plans;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>
/// Counts the iterations of the search over stand-ins, and now and then shows its plan as a real one.
/// </summary>
internal sealed class LayoutWatcher(SurveyProgress progress, Func<Plan, Deal> dealOf) : IProgress<SolveProgress>
{
    // The search waits while its plan is made over, so that is done ever less often.
    private const double FirstSeconds = 0.3;
    private const double Backoff = 1.6;

    private double nextSeconds = FirstSeconds;
    private int improvementsShown;

    public void Report(SolveProgress value)
    {
        progress.Count(value.Iterations - progress.Iterations);
        var isDue = progress.IsWatched && value.Elapsed.TotalSeconds >= nextSeconds;
        if (isDue && value.Improvements > improvementsShown)
        {
            nextSeconds = Backoff * value.Elapsed.TotalSeconds;
            improvementsShown = value.Improvements;
            progress.Offer(dealOf(value.Best.ToPlan()));
        }
    }
}
