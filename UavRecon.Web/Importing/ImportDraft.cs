using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Importing;

/// <summary>
/// An import that is not yet saved: the user's choices, and what follows from them. A file is opened, read, cut down
/// and merged. A choice repeats only the steps from its own on, which keeps a long list quick.
/// </summary>
/// <param name="changed">Redraws the preview.</param>
public sealed class ImportDraft(Action changed)
{
    private byte[] bytes = [];
    private string? chosenEncoding;
    private ImportMode? chosenMode;

    public Scenario Before { get; private set; } = new();

    /// <summary>Null unless one is under way.</summary>
    public MissionState? Mission { get; private set; }

    public ImportOptions Options { get; private set; } = new();

    public ImportCut Cut { get; private set; } = new();

    /// <summary>Unless the user chooses, a file that has some of the scenario's places updates them.</summary>
    public ImportMode Mode { get; private set; }

    public bool RemovesGone { get; private set; }

    public double? InspectionCap { get; private set; }

    /// <summary>This and the next four are each there as far as the one before it could be had.</summary>
    public ImportFile? File { get; private set; }

    public IReadOnlyDictionary<ColumnMeaning, int> Columns { get; private set; } = new Dictionary<ColumnMeaning, int>();

    public ImportResult? Whole { get; private set; }

    /// <summary>What the cut leaves of <see cref="Whole"/>.</summary>
    public ImportResult? Wanted { get; private set; }

    public ScenarioImport? Import { get; private set; }

    /// <summary>Why the last step could not be taken.</summary>
    public IReadOnlyList<string> Faults { get; private set; } = [];

    /// <summary>Null for a file that says what its encoding is.</summary>
    public string? EncodingInDoubt => chosenEncoding ?? File?.GuessedEncoding;

    /// <summary>The wanted rows, or all where the cut leaves none.</summary>
    public ImportResult? Reading => Wanted ?? Whole;

    public bool HasOpenQuestion => Reading?.OpenQuestions.Count > 0;

    public bool IsTooLong => Wanted is not null && ScenarioImport.IsTooLong(Wanted);

    public bool HoldsPlaces => ScenarioImport.HoldsPlaces(Options.Kind);

    public bool CanBeCut => ScenarioImport.CanBeCut(Options.Kind);

    /// <summary>The preview must show the very change that would be saved, so it follows others' edits.</summary>
    public void Follow(Scenario scenario, MissionState? mission)
    {
        if (ReferenceEquals(scenario, Before) && ReferenceEquals(mission, Mission))
        {
            return;
        }

        if (scenario.MaxInspectionMinutes != Before.MaxInspectionMinutes)
        {
            InspectionCap = scenario.MaxInspectionMinutes;
        }

        Before = scenario;
        Mission = mission;
        if (Wanted is not null)
        {
            NoteFaultsOf(Merge);
        }
    }

    /// <summary>Starts anew with another file.</summary>
    public async Task OpenAsync(Func<Task<byte[]>> upload)
    {
        (File, Whole, Wanted, Import, Faults) = (null, null, null, null, []);
        chosenEncoding = null;
        try
        {
            bytes = await upload();
            File = await Task.Run(() => Importer.Open(bytes));
            StartAnew(new ImportOptions { Kind = File.HoldsOfficialZones ? ImportKind.Zones : Options.Kind });

            // Only a file of official zones is refused for its kind.
            if (Lacks(ImportSetting.Kind))
            {
                ChooseKind(ImportKind.Zones);
            }
        }
        catch (BadInputException bad)
        {
            Faults = [bad.Message];
        }
    }

    /// <summary>Of all the answers, only the datum and the layer hold for another kind of list.</summary>
    public void ChooseKind(ImportKind kind) =>
        StartAnew(
            new ImportOptions
            {
                Kind = kind,
                Datum = Options.Datum,
                Layer = Options.Layer,
            }
        );

    /// <summary>Another layer has other columns, so no answer holds for it.</summary>
    public void ChooseLayer(string? name)
    {
        File = File?.WithLayer(name);
        StartAnew(new ImportOptions { Kind = Options.Kind, Layer = name });
    }

    public void ChooseEncoding(string encoding)
    {
        File = Importer.Open(bytes, encoding).WithLayer(Options.Layer);
        chosenEncoding = encoding;
        Cut = new ImportCut { Within = Cut.Within };
        Redo(Read);
    }

    public void ChooseColumn(ColumnMeaning meaning, int? column) => Choose(Options.WithColumn(meaning, column));

    public void Choose(ImportOptions options)
    {
        Options = options;
        Redo(Read);
    }

    public void Choose(ImportCut cut)
    {
        Cut = cut;
        Redo(CutDown);
    }

    public void Choose(ImportMode mode, bool removesGone)
    {
        chosenMode = mode;
        Mode = mode;
        RemovesGone = removesGone;
        Redo(CutDown);
    }

    public void SetCap(double? minutes)
    {
        BadInputException.ThrowIfAny(ScenarioValidator.Validate(new Scenario { MaxInspectionMinutes = minutes }));
        InspectionCap = minutes;
        Redo(CutDown);
    }

    /// <summary>Whether the file cannot be read without it. The Engine's refusal then names its flag.</summary>
    internal bool Lacks(ImportSetting setting) => Faults.Any(fault => fault.Contains($"--{setting.Name}"));

    private void StartAnew(ImportOptions options)
    {
        Cut = new ImportCut();
        (chosenMode, RemovesGone) = (null, false);
        Choose(options);
    }

    private void Redo(Action fromStep)
    {
        NoteFaultsOf(fromStep);
        changed();
    }

    private void NoteFaultsOf(Action step)
    {
        try
        {
            step();
        }
        catch (BadInputException bad)
        {
            Faults = [.. bad.Faults.Select(fault => fault.ToString())];
        }
    }

    private void Read()
    {
        (Whole, Wanted, Import) = (null, null, null);
        if (File is not null)
        {
            Columns = File.FindColumns(Options);
            Whole = File.Read(Options with { KnownModels = Before.KnownModels(), Scenario = Before });
            CutDown();
        }
    }

    private void CutDown()
    {
        (Wanted, Import) = (null, null);
        if (Whole is not null)
        {
            Wanted = Whole.CutDown(Cut);
            Merge();
        }
    }

    private void Merge()
    {
        (Import, Faults) = (null, []);
        IReadOnlyList<Place> present = Options.Kind == ImportKind.Sites ? Before.Sites : Before.CommandCenters;
        Mode = chosenMode ?? (HoldsPlaces && present.Count > 0 ? ImportMode.Update : ImportMode.Add);
        if (IsTooLong)
        {
            return;
        }

        var capped = Options.Kind == ImportKind.Sites ? Before with { MaxInspectionMinutes = InspectionCap } : Before;
        var options = new MergeOptions { Mode = Mode, RemovesGone = RemovesGone };
        Import = chosenMode is null
            ? ScenarioImport.Likeliest(Wanted!, capped, Mission)
            : ScenarioImport.Of(Wanted!, capped, options, Mission);
        Mode = Import.Mode;
    }
}
