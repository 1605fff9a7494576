using System.Text;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>The first five are missions, one file a sortie. The rest hold the whole plan in one file.</summary>
internal enum ExportFormat
{
    Qgc,
    Wpl,
    DjiPilot,
    DjiFly,
    Litchi,
    Kml,
    Gpx,
    Geojson,
    Csv,
    Xlsx,
}

internal sealed record ExportFile(string Name, byte[] Content)
{
    public ExportFile(string name, string text)
        : this(name, Encoding.UTF8.GetBytes(text)) { }
}

/// <summary>A plan in one format: whether it can be written, what the pilots must know, and the files.</summary>
internal sealed class Exporter
{
    private readonly CheckedPlan plan;
    private readonly ExportFormat format;
    private readonly Dictionary<string, Drone?> droneOf = [];

    /// <param name="heights">Metres above take-off by drone id, where the user has set one.</param>
    public Exporter(CheckedPlan plan, ExportFormat format, IReadOnlyDictionary<string, double> heights)
    {
        (this.plan, this.format, Heights) = (plan, format, FlightHeights.Complete(plan.Scenario, heights));
        var placing = new Placing(plan.Scenario);
        Refusals.AddRange(
            placing.IsOnEarth || format is ExportFormat.Csv or ExportFormat.Xlsx ? [] : [Messages.NotOnEarth]
        );
        Warnings.AddRange(placing.IsApproximate ? [Messages.PlacingApproximate] : []);
        if (!IsMission || Refusals.Count > 0)
        {
            return;
        }

        Refusals.AddRange(
            !plan.IsValid ? [Messages.BrokenPlanNoMissions]
            : plan.Sorties.Any() ? []
            : [Messages.NoSorties]
        );
        Flights.AddRange(
            plan.Routes.Where(_ => plan.IsValid)
                .SelectMany(route =>
                    route.Sorties.Select(sortie => new SortieMission(
                        plan.Scenario,
                        route,
                        sortie,
                        Heights[route.Drone.Id],
                        SpeedCap
                    ))
                )
        );
        Flights.ForEach(Check);
        Warnings.AddRange(
            Flights
                .Where(flight => flight.Sortie.From is Airborne)
                .Select(flight => Messages.StartsInAir.With(flight.Route.Drone.Label))
        );
        Warnings.AddRange(FlightHeights.Clashes(Flights));
        Warnings.AddRange(
            format == ExportFormat.DjiPilot
                ? Flights
                    .Select(flight => flight.Route.Model)
                    .Distinct()
                    .Where(model => !DjiWpml.Knows(model))
                    .Select(model => Messages.NotAPilot2Model.With(model.Label))
                : []
        );
    }

    public static IReadOnlyList<string> FormatNames { get; } =
    [.. Enum.GetNames<ExportFormat>().Select(System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName)];

    public bool IsMission => format <= ExportFormat.Litchi;

    public IReadOnlyDictionary<string, double> Heights { get; }

    public List<SortieMission> Flights { get; } = [];

    /// <summary>While there is any, no file is written: a pilot must never get part of a plan.</summary>
    public List<string> Refusals { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Set when a refusal would be cured by planning with no model faster than this.</summary>
    public double? PlanAgainAtKmh { get; private set; }

    /// <summary>What the file cannot hold, and the pilot must set.</summary>
    public string ByHand => Messages.ResourceManager.GetString($"ByHand{format}", null) ?? "";

    private double SpeedCap => format is ExportFormat.DjiFly or ExportFormat.Litchi ? 15 : double.PositiveInfinity;

    public static ExportFormat FormatNamed(string? name) =>
        FormatNames.ToList().IndexOf(name ?? "") is >= 0 and var index
            ? (ExportFormat)index
            : throw new BadInputException([
                new Fault("", "format", Messages.MustBeOneOf.With(string.Join(", ", FormatNames), name?.Excerpt())),
            ]);

    public static Scenario SlowedTo(Scenario scenario, double kmh) =>
        scenario with
        {
            Models = [.. scenario.Models.Select(model => model with { SpeedKmh = Math.Min(model.SpeedKmh, kmh) })],
        };

    public string FileName(SortieMission flight, string tag) =>
        $"{tag}_{flight.Name}."
        + format switch
        {
            ExportFormat.Qgc => "plan",
            ExportFormat.Wpl => "waypoints",
            ExportFormat.Litchi => "csv",
            _ => "kmz",
        };

    /// <param name="tag">Starts every name, so that files of two plans cannot be mixed up.</param>
    public List<ExportFile> Files(string tag)
    {
        BadInputException.ThrowIfAny([.. Refusals.Select(refusal => new Fault("", "", refusal))]);
        var whole = $"{tag}.{FormatNames[(int)format]}";
        return format switch
        {
            ExportFormat.Qgc =>
            [
                .. Flights.Select(flight => new ExportFile(FileName(flight, tag), Mavlink.Plan(flight))),
            ],
            ExportFormat.Wpl =>
            [
                .. Flights.Select(flight => new ExportFile(FileName(flight, tag), Mavlink.Wpl(flight))),
            ],
            ExportFormat.Litchi =>
            [
                .. Flights.Select(flight => new ExportFile(FileName(flight, tag), Litchi.Csv(flight))),
            ],
            ExportFormat.DjiPilot or ExportFormat.DjiFly =>
            [
                .. Flights.Select(flight => new ExportFile(
                    FileName(flight, tag),
                    new DjiWpml(flight, format == ExportFormat.DjiFly).Kmz()
                )),
            ],
            ExportFormat.Kml => [new(whole, new MapFiles(plan).Kml())],
            ExportFormat.Gpx => [new(whole, new MapFiles(plan).Gpx())],
            ExportFormat.Geojson => [new(whole, new MapFiles(plan).GeoJson())],
            ExportFormat.Csv => [new(whole, "\uFEFF" + CsvText.Write(StopTable.Rows(plan)))],
            _ => [new(whole, StopTable.Workbook(plan))],
        };
    }

    /// <summary>The refusals and warnings, less those about other drones' sorties.</summary>
    public IEnumerable<string> NotesFor(Drone drone) =>
        Refusals.Concat(Warnings).Where(note => (droneOf.GetValueOrDefault(note) ?? drone) == drone);

    private void Check(SortieMission flight)
    {
        var (refusals, warnings) = (Refusals.Count, Warnings.Count);
        CheckLimits(flight);
        Refusals[refusals..]
            .Concat(Warnings[warnings..])
            .ToList()
            .ForEach(note => droneOf[note] = droneOf.ContainsKey(note) ? null : flight.Route.Drone);
    }

    private void CheckLimits(SortieMission flight)
    {
        var (label, usable) = (
            Messages.SortieOf.With(flight.Route.Drone.Label, flight.Sortie.Number),
            plan.Scenario.UsableMinutes(flight.Route.Model)
                - ((flight.Sortie.From as Airborne)?.BatteryUsedMinutes ?? 0)
        );
        var slowed = flight.Minutes > flight.Sortie.Minutes + 0.01;
        if (slowed && flight.Minutes > usable)
        {
            Refusals.Add(Messages.TooSlowForBattery.With(label, SpeedCap, flight.Minutes, usable));

            // The cap is on ground speed, which a tailwind raises.
            var (cap, wind) = (SpeedCap * 3.6, plan.Scenario.Wind?.SpeedKmh ?? 0);
            PlanAgainAtKmh = cap > 2 * wind ? cap - wind : cap;
        }
        else if (slowed)
        {
            Warnings.Add(Messages.SlowedDown.With(label, SpeedCap, flight.Minutes, flight.Sortie.Minutes));
        }

        var (waypoints, most) =
            format == ExportFormat.Litchi
                ? (Litchi.Waypoints(flight).Take(10_000).Count(), Litchi.MostWaypoints)
                : (flight.Waypoints.Count, format == ExportFormat.DjiFly ? 200 : 30_000);
        Refusals.AddRange(waypoints > most ? [Messages.TooManyWaypoints.With(label, waypoints, most)] : []);
        Refusals.AddRange(
            format == ExportFormat.Litchi && flight.Sortie.Km > Litchi.MostKm
                ? [Messages.TooLongForLitchi.With(label, flight.Sortie.Km, Litchi.MostKm)]
                : []
        );
    }
}
