using System.CommandLine;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Cli;

internal static class CheckCommand
{
    public static Command Create()
    {
        var (scenario, plan, output) = (Terminal.ScenarioArgument(), Terminal.PlanArgument(), Terminal.OutOption());
        var command = new Command("check", "Prints a plan with its times recomputed and every broken rule")
        {
            scenario,
            plan,
            output,
        };
        command.SetAction(given =>
            given.PrintPlan(
                Planner.Assess(
                    Terminal.ReadScenario(given.GetRequiredValue(scenario)),
                    Terminal.ReadPlan(given.GetRequiredValue(plan))
                ),
                given.GetValue(output)
            )
        );
        return command;
    }
}
