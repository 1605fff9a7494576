using UavRecon.Engine.Solving.Paper;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class PaperAlgorithmTests
{
    private static readonly Algorithm[] All = [Algorithm.Its, Algorithm.Ts, Algorithm.Ga, Algorithm.Sa];

    public static TheoryData<int> Seeds => Cases.Seeds(25);

    [Fact]
    public void Repair_1_sorts_a_route_whose_priority_rises_and_leaves_a_sound_one_alone()
    {
        var repairs = new Repairs(
            new Problem(ByHand(99, Site("a", 1, 0, 1), Site("b", 2, 0, 3), Site("c", 3, 0, 2), Site("d", 4, 0, 2))),
            new Rng(1)
        );
        int[] Sorted(params int[] route)
        {
            repairs.SortByPriority(route);
            return route;
        }

        Assert.Equal([1, 2, 0], Sorted(0, 1, 2));
        Assert.All(Enumerable.Range(0, 20), _ => Assert.Equal([1, 3, 2, 0], Sorted(1, 3, 2, 0)));
        Assert.Equal(
            ["1230", "1320"],
            Enumerable.Range(0, 20).Select(_ => string.Concat(Sorted(0, 1, 2, 3))).Distinct().Order()
        );
    }

    [Theory]
    [InlineData(99, "A p q B", 12)] // Repair 2: A is nearest p and B nearest q. 1 + 1 + 8 + 1 + 1.
    [InlineData(11.5, "A p A q B", 16)] // Repair 3: q would make 12, so swap at A. 3, then 2, then 9 + 1 + 1.
    [InlineData(10.5, "A p A B q B", 20)] // From A even that is too far, so ferry: 3, 2, 10, 2, 3.
    public void Repairs_2_and_3_add_the_nearest_centers(double battery, string route, double minutes)
    {
        var problem = new Problem(
            ByHand(battery, Site("p", 1, 0), Site("q", 9, 0)) with
            {
                CommandCenters = [Center("A", 0, 0), Center("B", 10, 0)],
            }
        );
        var stops = new List<int>();
        Assert.Equal(minutes, new Repairs(problem, new Rng(1)).AddCenters(problem.Drones[0], [0, 1], stops), 9);
        Assert.Equal(
            route,
            string.Join(
                ' ',
                problem
                    .ToPlan([
                        [.. stops],
                    ])
                    .Routes[0]
                    .Stops
            )
        );
    }

    [Fact]
    public void Reversal_turns_the_stretch_between_two_sites_round() =>
        Assert.Equal([1, 5, 4, 3, 2, 6], Neighbourhoods.Reverse([1, 2, 3, 4, 5, 6], 4, 1));

    [Fact]
    public void A_swap_in_a_route_moves_only_the_two_sites() =>
        Assert.Equal([1, 5, 3, 4, 2, 6], Neighbourhoods.SwapWithin([1, 2, 3, 4, 5, 6], 1, 4));

    [Fact]
    public void A_swap_between_routes_trades_one_site()
    {
        var (first, second) = Neighbourhoods.SwapBetween([1, 2, 3], 1, [7, 8], 0);
        Assert.Equal(
            [
                [1, 7, 3],
                [2, 8],
            ],
            [first, second]
        );
    }

    [Fact]
    public void An_exchange_of_tails_trades_the_two_sites_and_all_after_them()
    {
        var (first, second) = Neighbourhoods.ExchangeTails([1, 2, 3, 4], 1, [7, 8, 9], 2);
        Assert.Equal(
            [
                [1, 9],
                [7, 8, 2, 3, 4],
            ],
            [first, second]
        );
    }

    [Fact]
    public void The_tabu_length_grows_after_two_idle_iterations_shrinks_on_a_new_best_and_stays_in_bounds()
    {
        var tabu = new TabuList(2, 1, 3, 2);
        var lengths = "0000111".Select(
            (newBest, move) =>
            {
                tabu.Update((move, move), newBest == '1');
                return tabu.Length;
            }
        );
        Assert.Equal([2, 3, 3, 3, 2, 1, 1], lengths);
        Assert.Equal((false, true), (tabu.Forbids((5, 5)), tabu.Forbids((6, 6))));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_algorithms_plan_passes_the_checker(int seed)
    {
        var field = RandomScenarios.Field(seed, 5 + seed);
        var scenario = field with
        {
            Drones = [.. field.Drones.Select(drone => drone with { StartCenter = null, EndCenter = null })],
        };
        var searched = Planner.Solve(scenario, Quick with { Seed = seed });
        Assert.All(All, algorithm =>
        {
            var plan = Planner.Solve(
                scenario,
                new SolveOptions
                {
                    Algorithm = algorithm,
                    Seed = seed,
                    Iterations = 10,
                }
            );
            Assert.Empty(plan.Violations);
            Assert.Equal(searched.Inspections.Count, plan.Inspections.Count);
        });
    }

    [Fact]
    public void The_improved_tabu_search_does_as_well_as_published() =>
        Assert.InRange(
            Enumerable
                .Range(1, 10)
                .Average(seed =>
                    Planner
                        .Solve(Samples.Zhengzhou, new SolveOptions { Algorithm = Algorithm.Its, Seed = seed })
                        .MakespanMinutes
                ) / 60,
            0.5412,
            0.6512
        );

    [Fact]
    public void Each_stops_at_500_iterations_by_default_or_at_once_when_cancelled() => Assert.All(All, algorithm =>
        {
            var course = new Convergence();
            Planner.Solve(Samples.Zhengzhou, new SolveOptions { Algorithm = algorithm }, course);
            Assert.Equal(500, course.Newest!.Iterations);
            Assert.True(course.Points.Length > 2);

            using var cancel = new CancellationTokenSource();
            Assert.True(
                Planner
                    .Solve(
                        Samples.Zhengzhou,
                        new SolveOptions { Algorithm = algorithm, Iterations = 1_000_000_000 },
                        new Listener(_ => cancel.Cancel()),
                        cancel: cancel.Token
                    )
                    .IsValid
            );
        });

    [Fact]
    public void What_they_cannot_honour_is_refused_with_the_reason()
    {
        var scenario = Samples.Zhengzhou with
        {
            Objective = Objective.UrgentFirst,
            Drones = [new Drone("f1", "air-3") { StartCenter = "1" }],
        };
        var options = new SolveOptions
        {
            Algorithm = Algorithm.Its,
            Paper = new() { TabuLength = 50, Cooling = 0.9 },
        };
        Assert.Equal(
            ["cooling", "tabuLength", "objective", "drones"],
            Planner.Validate(scenario, options).Select(fault => fault.Field)
        );
    }
}
