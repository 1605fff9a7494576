using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Studies;

/// <summary>One point of a study before it is solved. <paramref name="Series"/> is empty for the scenario's own mix of models.</summary>
/// <param name="Neighbour">The index of an earlier one with no more resources, whose plan this one starts from.</param>
internal sealed record WhatIf(
    string Series,
    double X,
    Scenario Scenario,
    int? Neighbour = null,
    Algorithm Algorithm = Algorithm.Auto,
    string Note = ""
);

/// <summary>The changed scenarios that a study solves, each curve from the fewest resources to the most.</summary>
internal static class WhatIfs
{
    private static readonly Algorithm[] Compared =
    [
        Algorithm.Auto,
        Algorithm.Its,
        Algorithm.Ts,
        Algorithm.Ga,
        Algorithm.Sa,
    ];

    public static List<WhatIf> Of(Scenario scenario, StudyRequest request)
    {
        var models = scenario.Models.Where(model => (request.Model ?? model.Id) == model.Id).ToList();
        IEnumerable<WhatIf> Sizes(DroneModel? model) =>
            request.Range.Select(count => new WhatIf(
                model?.Label ?? "",
                count,
                WithFleet(scenario, model, (int)count)
            ));
        return request.Kind switch
        {
            StudyKind.Speed => Chain(
                request.Range.Select(change => new WhatIf(
                    "",
                    change,
                    WithModels(scenario, model => model with { SpeedKmh = model.SpeedKmh + change })
                ))
            ),
            StudyKind.Fleet => Chain([.. models.Select(Sizes)]),
            StudyKind.Deadline => Chain([
                .. request.Model is null && scenario.Drones.DistinctBy(drone => drone.Model).Count() > 1
                    ? [Sizes(null)]
                    : Array.Empty<IEnumerable<WhatIf>>(),
                .. models.Select(Sizes),
            ]),
            StudyKind.Mix => Chain(
                MixCounts(scenario, request)
                    .Select(counts => new WhatIf(
                        "",
                        counts.Sum(),
                        WithMix(scenario, counts),
                        Note: Describe(scenario, counts)
                    ))
            ),
            StudyKind.Endurance => Chain([
                .. models.Select(model =>
                    request.Range.Select(minutes => new WhatIf(
                        model.Label,
                        minutes,
                        WithEndurance(scenario, model, minutes)
                    ))
                ),
            ]),
            StudyKind.OneMore =>
            [
                new("", 0, scenario),
                .. scenario.Models.Select(
                    (model, i) =>
                        new WhatIf(
                            model.Label,
                            i + 1,
                            scenario with
                            {
                                Drones = [.. scenario.Drones, NewDrones(scenario, model.Id).First()],
                            },
                            0
                        )
                ),
            ],
            StudyKind.Urgent =>
            [
                new(nameof(Objective.Makespan), 0, scenario),
                new(nameof(Objective.UrgentFirst), 1, scenario with { Objective = Objective.UrgentFirst }, 0),
            ],
            StudyKind.Algorithms =>
            [
                .. Compared.Select((algorithm, i) => new WhatIf(NameOf(algorithm), i, scenario, null, algorithm)),
            ],
            _ =>
            [
                .. request
                    .Range.Select(sites => ScenarioGenerator.Grow(scenario, (int)sites, request.Seed))
                    .SelectMany(grown =>
                        Compared.Select(algorithm => new WhatIf(
                            NameOf(algorithm),
                            grown.Sites.Count,
                            grown,
                            null,
                            algorithm
                        ))
                    ),
            ],
        };
    }

    /// <summary>The first drones keep their bases and ready times. With no model, the present mix repeats.</summary>
    public static Scenario WithFleet(Scenario scenario, DroneModel? model, int count) =>
        scenario with
        {
            Drones =
            [
                .. scenario
                    .Drones.Concat(NewDrones(scenario, ""))
                    .Take(count)
                    .Select(
                        (drone, i) =>
                            drone with
                            {
                                Model = model?.Id ?? scenario.Drones[i % scenario.Drones.Count].Model,
                            }
                    ),
            ],
        };

    private static string NameOf(Algorithm algorithm) => algorithm.ToString().ToLowerInvariant();

    private static IEnumerable<Drone> NewDrones(Scenario scenario, string model) =>
        FreshIds.After(scenario.Drones, "f").Select(id => new Drone(id, model));

    private static Scenario WithModels(Scenario scenario, Func<DroneModel, DroneModel> change) =>
        scenario with
        {
            Models =
            [
                .. scenario.Models.Where(model => scenario.Drones.Any(drone => drone.Model == model.Id)).Select(change),
            ],
        };

    private static Scenario WithEndurance(Scenario scenario, DroneModel model, double minutes) =>
        WithModels(WithFleet(scenario, model, scenario.Drones.Count), only => only with { EnduranceMinutes = minutes });

    private static IEnumerable<int[]> MixCounts(Scenario scenario, StudyRequest request) =>
        request.Fleets is null
            ? request.Range.Select(total =>
                scenario
                    .Models.Select((_, i) => ((int)total + scenario.Models.Count - 1 - i) / scenario.Models.Count)
                    .ToArray()
            )
            : request.FleetCounts.OrderBy(counts => counts.Sum());

    /// <summary>A drone's id stays the same from one fleet to the next, so that its route carries over.</summary>
    private static Scenario WithMix(Scenario scenario, int[] counts) =>
        scenario with
        {
            Drones =
            [
                .. scenario.Models.SelectMany(
                    (model, m) =>
                        scenario
                            .Drones.Where(drone => drone.Model == model.Id)
                            .Concat(NewDrones(scenario, model.Id).Where((_, i) => i % counts.Length == m))
                            .Take(counts[m])
                ),
            ],
        };

    private static string Describe(Scenario scenario, int[] counts) =>
        string.Join(
            " + ",
            scenario
                .Models.Zip(counts)
                .Where(pair => pair.Second > 0)
                .Select(pair => $"{pair.Second} {pair.First.Label}")
        );

    private static List<WhatIf> Chain(params IEnumerable<WhatIf>[] curves)
    {
        var all = new List<WhatIf>();
        foreach (var (index, whatIf) in curves.SelectMany(curve => curve.Index()))
        {
            all.Add(whatIf with { Neighbour = index == 0 ? null : all.Count - 1 });
        }

        return all;
    }
}
