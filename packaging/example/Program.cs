using UavRecon.Engine.Formats;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

var scenario = args is [var path] ? ScenarioFile.Parse(File.ReadAllBytes(path)) : Samples.Zhengzhou;
var plan = Planner.Solve(scenario, new SolveOptions { Seconds = 2 });
foreach (var route in plan.Routes)
{
    Console.WriteLine(
        $"{route.Drone.Id}: {string.Join(" ", route.Stops.Select(stop => stop.Id))}, {route.Minutes:F1} min"
    );
}
