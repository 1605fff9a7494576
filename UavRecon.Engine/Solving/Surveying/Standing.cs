using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Solving.Surveying;

/// <summary>What rosters and plans with the same work are ranked by.</summary>
internal readonly record struct Standing(double Makespan, double Urgent, double AllLandings, int StrayPatches)
{
    public static Standing Of(Roster roster, int drones)
    {
        var standing = default(Standing);
        for (var drone = 0; drone < drones; drone++)
        {
            var time = roster.CommittedTimeOf(drone);
            standing = new Standing(
                Math.Max(standing.Makespan, time.Landing),
                Math.Max(standing.Urgent, time.Urgent),
                standing.AllLandings + time.Landing,
                standing.StrayPatches + time.StrayPatches
            );
        }

        return standing;
    }

    public bool Beats(Standing other, Objective objective) => AsScore().Beats(other.AsScore(), objective);

    private Score AsScore() =>
        new(Served: 0, Makespan * (1 + (RosterCost.StrayPatchShare * StrayPatches)), Urgent, AllLandings);
}
