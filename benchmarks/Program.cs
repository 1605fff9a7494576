using System.CommandLine;
using System.Globalization;
using UavRecon.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var root = new RootCommand("UavRecon benchmarks. docs/performance.md has the present figures.")
{
    CasesBenchmark.Command(),
    PeerBenchmark.Command(),
    AgainstBenchmark.Command(),
    WaitsBenchmark.Command(),
    TerrainBenchmark.Command(),
    SurveysBenchmark.Command(),
    LimitsBenchmark.Command(),
    ScalingBenchmark.Command(),
    LoadBenchmark.Command(),
    TelemetryBenchmark.Command(),
    StoreBenchmark.Command(),
    WorkspaceBenchmark.Command(),
    PhotosBenchmark.Command(),
    Draws.Command(),
    PaperTables.Command(),
    MixedIntegerCheck.Command(),
};
return await root.Parse(args).InvokeAsync();
