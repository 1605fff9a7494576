using System.CommandLine;
using UavRecon.Engine.Solving;

namespace UavRecon.Web.Cli;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Argument<string> planFile = CommonOptions.PlanFile();
    private readonly Option<string?> output = CommonOptions.Out();

    public CheckCommand()
        : base("check", "Prints a plan with its times recomputed and every broken rule")
    {
        Add(scenarioFile);
        Add(planFile);
        Add(output);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        var scenario = InputFiles.ReadScenario(given.GetRequiredValue(scenarioFile));
        var plan = InputFiles.ReadPlan(given.GetRequiredValue(planFile));
        return given.PrintPlan(Planner.Assess(scenario, plan), given.GetValue(output));
    }
}
