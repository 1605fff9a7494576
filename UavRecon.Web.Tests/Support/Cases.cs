namespace UavRecon.Web.Tests.Support;

/// <summary>
/// Cases small enough to work by hand: the drone flies 1 km a minute and swaps in 2, and an inspection takes 1.
/// </summary>
internal static class Cases
{
    /// <summary>The plan for Zhengzhou in the paper's Table 4.</summary>
    public static Plan Table4 { get; } =
        PlanOf(
            "4 23 19 20 3 22 21 17 2",
            "1 8 9 10 1 6 7 1",
            "1 12 16 27 25 24 4",
            "4 18 14 15 11 13 2",
            "5 28 26 30 29 5"
        );

    public static SolveOptions Quick { get; } =
        new()
        {
            Algorithm = Algorithm.Search,
            Iterations = 4_000,
            Threads = 1,
            SelfCheck = true,
        };

    public static Scenario ByHand(double endurance, params Site[] sites) =>
        new()
        {
            CommandCenters = [Center("A", 0, 0)],
            Sites = sites,
            Models = [new DroneModel("m", SpeedKmh: 60, endurance, SwapMinutes: 2, InspectionFactor: 1)],
            Drones = [new Drone("f1", "m")],
        };

    public static Site Site(string id, double x, double y, int priority = 1) =>
        new(id, new Position(x, y), BaseMinutes: 1, priority, TrappedPeople: 0);

    public static CommandCenter Center(string id, double x, double y) => new(id, new Position(x, y));

    public static NoFlyZone Box(string id, double west, double south, double east, double north) =>
        new(id, [new(west, south), new(east, south), new(east, north), new(west, north)]);

    /// <summary>So many drones of the first model, named f1, f2 and so on.</summary>
    public static Scenario WithDrones(this Scenario scenario, int count)
    {
        var drones = Enumerable.Range(1, count).Select(number => new Drone($"f{number}", scenario.Models[0].Id));
        return scenario with { Drones = [.. drones] };
    }

    /// <summary>The routes of f1, f2 and so on, each as ids with spaces between.</summary>
    public static Plan PlanOf(params string[] routes) => new([.. routes.Select(RouteOf)]);

    /// <summary>Each drone's stops, written as for <see cref="PlanOf"/>.</summary>
    public static string[] Stops(this CheckedPlan plan) =>
        [.. plan.ToPlan().Routes.Select(route => string.Join(' ', route.Stops))];

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    private static Route RouteOf(string stops, int index) =>
        new($"f{index + 1}", stops.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
