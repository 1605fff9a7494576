using System.Diagnostics;
using System.Text.Json;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>
/// A plan in one format: whether it can be written, what the pilots must know, and the files.
/// Its texts are in the reader's language.
/// </summary>
public sealed class PlanExport
{
    private readonly CheckedPlan plan;
    private readonly ExportOptions options;
    private readonly ExportSetting setting;
    private readonly Scenario asExported;
    private readonly ExportNotes notes = new();
    private readonly OrderedDictionary<Sortie, SortieMission> missions = new(ReferenceEqualityComparer.Instance);
    private StaleFiles? staleFiles;

    internal PlanExport(CheckedPlan plan, ExportFormat format, ExportOptions options)
    {
        this.plan = plan;
        this.options = options;
        Heights = FlightHeights.Complete(plan, options.Heights);
        setting = new ExportSetting(format, options with { Heights = Heights });
        asExported = setting.ApplyTo(plan.Scenario).InAirspaceOf(plan.Scenario);
        Retimed = plan.IsValid ? PlanChecker.Check(asExported, plan.ToPlan()) : plan;

        WarnOfWorkLeftOut();
        CheckPlacing();
        foreach (var note in TerrainUse.Of(Retimed).Notes)
        {
            notes.Warn(note);
        }

        if (plan.IsValid)
        {
            new RetimingChecker(plan, Retimed, notes, refuses: IsMission).Check();
        }

        if (IsMission && new Placing(plan.Scenario).IsOnEarth)
        {
            PrepareMissions();
        }
    }

    public ExportFormat Format => setting.Format;

    /// <summary>Whether the format gives a mission for each sortie, and not one file for the whole plan.</summary>
    public bool IsMission => setting.IsMission;

    /// <summary>
    /// Every drone's flight height by its id, in metres: above the take-off, or with terrain above the ground.
    /// </summary>
    public IReadOnlyDictionary<string, double> Heights { get; }

    /// <summary>The plan, timed anew at these heights and under these formats' caps. Maps and tables show it.</summary>
    public CheckedPlan Retimed { get; }

    /// <summary>While there is any, no file is written: a pilot must never get part of a plan.</summary>
    public IReadOnlyList<string> Refusals => notes.Refusals;

    public IReadOnlyList<string> Warnings => notes.Warnings;

    /// <summary>Whether a refusal would be cured by planning the scenario of <see cref="ForPlanningAgain"/>.</summary>
    public bool NeedsPlanningAgain => notes.IsCuredByPlanningAgain;

    /// <summary>Set when a refusal would be cured by planning with no model faster than this.</summary>
    public double? PlanAgainAtKmh => notes.PlanAgainAtKmh;

    /// <summary>What a mission file cannot hold or do, and the pilot must set. Empty for other formats.</summary>
    public string SetByHand => string.Join(' ', Advice());

    /// <summary>One for each mission file, in the plan's order.</summary>
    public IReadOnlyList<SortieBrief> Briefs => [.. Missions.Select(BriefOf)];

    internal IReadOnlyList<SortieMission> Missions => missions.Values;

    private string FormatName => JsonNamingPolicy.KebabCaseLower.ConvertName(Format.ToString());

    private IEnumerable<Drone> FlyingDrones =>
        plan.Routes.Where(route => route.Sorties.Count > 0).Select(route => route.Drone);

    /// <summary>The refusals and warnings, less those about other drones' sorties.</summary>
    public IReadOnlyList<string> NotesFor(Drone drone) => notes.For(drone);

    /// <summary>The format of a drone's missions; null in an export of the whole plan.</summary>
    public MissionFileFormat? FormatFor(Drone drone) => IsMission ? asExported.ModelOf(drone).MissionFormat : null;

    /// <summary>The part of <see cref="SetByHand"/> that concerns one drone, a topic a line.</summary>
    public IReadOnlyList<string> SetByHandFor(Drone drone) =>
        IsMission ? [.. PilotAdvice.For(asExported.ModelOf(drone), asExported.Capture)] : [];

    /// <summary>The name of the mission file for one of the plan's sorties; null if it has none.</summary>
    public string? FileNameOf(Sortie sortie) => BriefOf(sortie)?.FileName;

    /// <summary>For one of the plan's sorties; null if it has no mission.</summary>
    public SortieBrief? BriefOf(Sortie sortie) =>
        missions.TryGetValue(sortie, out var mission) ? BriefOf(mission) : null;

    /// <summary>A scenario with this export's formats, autopilots and chosen heights.</summary>
    public Scenario ForPlanningAgain(Scenario scenario) => new ExportSetting(Format, options).ApplyTo(scenario);

    /// <summary>A mission for each sortie, in the plan's order, or the one file that holds the whole plan.</summary>
    /// <exception cref="BadInputException">There are <see cref="Refusals"/>.</exception>
    public IReadOnlyList<ExportFile> ToFiles()
    {
        ThrowIfRefused();
        return IsMission ? [.. Missions.Select(FileOf)] : [WholePlanFile()];
    }

    /// <summary>The mission for one of the plan's sorties; null if it has none.</summary>
    /// <exception cref="BadInputException">There are <see cref="Refusals"/>.</exception>
    public ExportFile? ToFile(Sortie sortie)
    {
        ThrowIfRefused();
        return missions.TryGetValue(sortie, out var mission) ? FileOf(mission) : null;
    }

    /// <summary>For a download. Missions come as a ZIP, with a text of all that the pilots must know.</summary>
    /// <exception cref="BadInputException">There are <see cref="Refusals"/>.</exception>
    public ExportFile ToSingleFile()
    {
        var files = ToFiles();
        if (!IsMission)
        {
            return files[0];
        }

        string[] paragraphs =
        [
            Exporter.MissionCaution,
            .. Warnings,
            .. Advice(),
            .. Briefs.Select(brief => brief.Summary),
        ];
        var readMe = new ExportFile("READ-ME.txt", string.Join("\r\n\r\n", paragraphs));
        return new ExportFile($"{options.FilePrefix}-{FormatName}.zip", Zip.Of([.. files, readMe]));
    }

    /// <summary>
    /// Whether a file is from an export of another plan, in any format. Only files under the default prefix, or that
    /// with a number, are known.
    /// </summary>
    /// <param name="name">Without its folder.</param>
    /// <param name="read">Gives its content, and is called only if its name is that of an export.</param>
    public bool Supersedes(string name, Func<byte[]> read)
    {
        staleFiles ??= new StaleFiles(plan, options, Heights);
        return staleFiles.IsStale(name, read);
    }

    private IEnumerable<string> Advice() => FlyingDrones.SelectMany(SetByHandFor).Distinct();

    private void ThrowIfRefused() =>
        BadInputException.ThrowIfAny([.. Refusals.Select(refusal => new Fault("", "", refusal))]);

    private string FileNameOf(SortieMission mission) =>
        $"{options.MissionFileStem(mission.Name)}.{mission.Format.Extension}";

    private SortieBrief BriefOf(SortieMission mission) => new(mission, FileNameOf(mission));

    private ExportFile FileOf(SortieMission mission) => new(FileNameOf(mission), mission.Format.Write(mission));

    private void WarnOfWorkLeftOut()
    {
        if (plan.Unserved.Count > 0)
        {
            var sentence = plan.PeopleUnserved > 0 ? Messages.PlanLeavesOutPeople : Messages.PlanLeavesOut;
            notes.Warn(sentence.With(plan.Unserved.Count, plan.Scenario.Sites.Count, plan.PeopleUnserved));
        }

        foreach (var survey in plan.Surveys.Where(survey => !survey.IsComplete))
        {
            notes.Warn($"{survey.Survey.Label}: {survey.Reason}");
        }
    }

    private void CheckPlacing()
    {
        var placing = new Placing(plan.Scenario);
        var isTable = Format is ExportFormat.Csv or ExportFormat.Xlsx;
        if (!placing.IsOnEarth && !isTable)
        {
            notes.Refuse(Messages.NotOnEarth);
        }

        if (placing.IsApproximate)
        {
            notes.Warn(Messages.PlacingApproximate);
        }
    }

    private void PrepareMissions()
    {
        if (!plan.IsValid)
        {
            notes.Refuse(Messages.BrokenPlanNoMissions);
            return;
        }

        if (!plan.Sorties.Any())
        {
            notes.Refuse(Messages.NoSorties);
            return;
        }

        var pads = new Pads(plan.Scenario);
        foreach (var route in plan.Routes.Where(route => route.Sorties.Count > 0))
        {
            foreach (var (sortie, mission) in route.Sorties.Zip(MissionMaker.Make(asExported, route, pads)))
            {
                missions.Add(sortie, mission);
            }
        }

        WarnOfGuessedFormats();
        new MissionChecker(plan.Scenario, Missions, notes).Check();
    }

    private void WarnOfGuessedFormats()
    {
        foreach (var drones in FlyingDrones.GroupBy(plan.Scenario.ModelOf))
        {
            if (Format == ExportFormat.Fleet && drones.Key.MissionFormat is null)
            {
                var isForPilot = FormatFor(drones.First()) == MissionFileFormat.DjiPilot;
                var guess = isForPilot ? "DJI Pilot 2" : "QGroundControl";
                notes.Warn(Messages.FormatGuessed.With(drones.Key.Label, guess), [.. drones]);
            }
        }
    }

    private ExportFile WholePlanFile()
    {
        var name = $"{options.FilePrefix}.{FormatName}";
        return Format switch
        {
            ExportFormat.Kml => new ExportFile(name, Kml.Write(Retimed)),
            ExportFormat.Gpx => new ExportFile(name, Gpx.Write(Retimed)),
            ExportFormat.Geojson => new ExportFile(name, GeoJson.Write(Retimed)),
            ExportFormat.Csv => new ExportFile(name, StopTable.Csv(Retimed)),
            ExportFormat.Xlsx => new ExportFile(name, StopTable.Workbook(Retimed)),
            _ => throw new UnreachableException(),
        };
    }
}
