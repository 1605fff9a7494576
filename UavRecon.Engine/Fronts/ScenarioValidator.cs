using UavRecon.Engine.Plans;

namespace UavRecon.Engine.Scenarios;

public static class ScenarioValidator
{
    /// <summary>Every fault in the scenario. An empty draft has none, so that it can be stored and filled in.</summary>
    public static IReadOnlyList<Fault> Validate(Scenario scenario) => ScenarioRules.Faults(scenario);

    /// <summary>The faults of <see cref="Validate"/>, and what a draft still lacks before it can be planned.</summary>
    public static IReadOnlyList<Fault> ValidateForPlanning(Scenario scenario) => PlanningRules.Faults(scenario);
}
