namespace UavRecon.Engine.Solving.Search;

/// <summary>The part of a run that one annealing may fill, between two values of <see cref="Budget.Spent"/>.</summary>
internal readonly record struct BudgetShare(double From, double Until)
{
    /// <summary>How far through the part a run is, from 0 to 1.</summary>
    public double Progress(double spent) => spent >= Until ? 1 : (spent - From) / (Until - From);

    /// <summary>What is spent at that progress.</summary>
    public double At(double progress) => From + (progress * (Until - From));
}
