using System.Security.Cryptography;
using System.Text;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Plans;

/// <summary>How much of the ground under a plan is known.</summary>
public enum TerrainCover
{
    /// <summary>No terrain was given, or it lies elsewhere. The ground is taken as flat.</summary>
    None,

    /// <summary>Some legs cross ground that the terrain does not hold.</summary>
    Partial,
    Whole,
}

/// <summary>What a plan knows of the ground, and what its readers must be told of that.</summary>
public sealed class TerrainUse
{
    private const int MostNamed = 5;
    private const int FingerprintLength = 16;

    private readonly Scenario scenario;
    private readonly List<Leg> legs;
    private readonly List<Leg> overUnknown;
    private readonly int legsOverVoids;
    private readonly List<DroneModel> untimed;

    private TerrainUse(CheckedPlan plan)
    {
        scenario = plan.Scenario;
        legs = plan.Routes.SelectMany(route => route.Legs).ToList();
        overUnknown = legs.FindAll(leg => leg.Courses.Any(course => course.CrossesUnknownGround));
        legsOverVoids = legs.Count(leg => leg.Courses.Any(course => course.CrossesVoid));

        var flown = plan.Routes.Where(route => route.Sorties.Count > 0).Select(route => route.Model).Distinct();
        untimed = [.. flown.Where(model => model.ClimbMps is null || model.DescentMps is null)];
        if (scenario.Airspace().Ground is not null)
        {
            Cover = overUnknown.Count > 0 ? TerrainCover.Partial : TerrainCover.Whole;
        }
    }

    public TerrainCover Cover { get; }

    /// <summary>
    /// In the reader's language. Empty only if all of the ground is known, and all climbing is timed.
    /// </summary>
    public IReadOnlyList<string> Notes => Cover == TerrainCover.None ? [WhyFlat()] : [.. NotesOverTerrain()];

    /// <summary>The names of the elevation files that the plan flies over.</summary>
    public IReadOnlyList<string> Files => [.. GridsUnder.Select(grid => Path.GetFileName(grid.Name)).Distinct()];

    /// <summary>
    /// Of the content of <see cref="Files"/>, so other tiles in a folder do not change it. Null over flat ground.
    /// </summary>
    public string? Fingerprint
    {
        get
        {
            if (Cover == TerrainCover.None)
            {
                return null;
            }

            var grids = GridsUnder.Select(grid =>
                "{0} {1} {2}".With(grid.Hash.Value, grid.Layout.West, grid.Layout.North)
            );
            var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', grids.Distinct())));
            return Convert.ToHexStringLower(hash)[..FingerprintLength];
        }
    }

    private List<ElevationGrid> GridsUnder =>
        field ??= scenario
            .Airspace()
            .Ground?.GridsUnder(legs.Select(leg => leg.Waypoints.Select(point => point.Position)))
            ?? [];

    public static TerrainUse Of(CheckedPlan plan) => new(plan);

    private static string Some(IEnumerable<string> names)
    {
        var all = names.Distinct().ToList();
        return string.Join(", ", all.Take(MostNamed)) + (all.Count > MostNamed ? ", …" : "");
    }

    private string WhyFlat()
    {
        if (scenario.Terrain is null)
        {
            return Messages.TerrainNone;
        }

        return new Placing(scenario).IsOnEarth ? Messages.TerrainElsewhere : Messages.TerrainNotOnEarth;
    }

    private IEnumerable<string> NotesOverTerrain()
    {
        if (overUnknown.Count > 0)
        {
            var named = overUnknown.Select(leg => $"{leg.From.Label} → {leg.To.Label}");
            yield return Messages.TerrainMissing.With(overUnknown.Count, Some(named));
        }

        if (legsOverVoids > 0)
        {
            yield return Messages.TerrainVoids.With(legsOverVoids);
        }

        if (untimed.Count > 0)
        {
            yield return Messages.TerrainUntimed.With(Some(untimed.Select(model => model.Label)));
        }
    }
}
