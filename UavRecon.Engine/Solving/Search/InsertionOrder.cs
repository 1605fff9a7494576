using System.Runtime.CompilerServices;

namespace UavRecon.Engine.Solving.Search;

/// <summary>Draws the order in which the sites of a ruin go back onto the routes.</summary>
internal sealed class InsertionOrder(Problem problem, Rng rng, int mostSites)
{
    // Each rule is listed as often as it should be drawn.
    private readonly Rule[] rules =
    [
        .. Enumerable.Repeat(Rule.Random, 5),
        .. Enumerable.Repeat(Rule.LongestInspectionFirst, 3),
        .. Enumerable.Repeat(Rule.FarthestFromCenterFirst, 2),
        Rule.NearestToCenterFirst,
    ];

    private readonly ModelTable model = problem.Drones[0].Model;
    private readonly double[] keys = new double[mostSites];

    private enum Rule
    {
        Random,
        LongestInspectionFirst,
        FarthestFromCenterFirst,
        NearestToCenterFirst,
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Arrange(Span<int> sites)
    {
        rng.Shuffle(sites);
        var rule = rules[rng.Next(rules.Length)];
        if (rule == Rule.Random)
        {
            return;
        }

        // An insertion sort, which leaves ties in their shuffled order.
        for (var i = 0; i < sites.Length; i++)
        {
            var site = sites[i];
            var key = KeyOf(site, rule);
            var at = i;
            while (at > 0 && keys[at - 1] > key)
            {
                keys[at] = keys[at - 1];
                sites[at] = sites[at - 1];
                at--;
            }

            keys[at] = key;
            sites[at] = site;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double KeyOf(int site, Rule rule) =>
        rule switch
        {
            Rule.LongestInspectionFirst => -model.Inspection[site],
            Rule.FarthestFromCenterFirst => -model.NearestLanding[site],
            _ => model.NearestLanding[site],
        };
}
