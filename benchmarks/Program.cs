using System.CommandLine;
using System.Globalization;
using UavRecon.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
return await new RootCommand("UavRecon benchmarks. docs/performance.md has the present figures.")
{
    CasesBenchmark.Command(),
    FieldBenchmark.Waits(),
    FieldBenchmark.Scaling(),
    LoadBenchmark.Command(),
    Draws.Command(),
    PaperTables.Command(),
    MixedIntegerCheck.Command(),
}
    .Parse(args)
    .InvokeAsync();
