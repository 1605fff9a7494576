using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Formats.Import;

/// <summary>The areas and lines of a file as surveys, one for each part of a feature.</summary>
internal sealed class SurveyReader
{
    private readonly RowReader rows;
    private readonly FleetCameras cameras;
    private bool usesCameras;

    private SurveyReader(RowReader rows)
    {
        this.rows = rows;
        cameras = new FleetCameras(rows.Options.Scenario ?? new Scenario());
    }

    private Overlap Overlap => rows.Options.Overlap ?? Overlap.Search;

    public static List<Survey> Read(RowReader rows)
    {
        ExpectUsableSpacing(rows.Options.LaneMetres);
        var reader = new SurveyReader(rows);
        var priorities = PlaceReader.ReadPriorities(rows, rows.Sheet.Rows.Where(row => row.HasShapes));
        var surveys = rows.Sheet.Rows.SelectMany(row => reader.SurveysOf(row, priorities)).ToList();
        reader.NoteAssumptions(surveys);
        return surveys;
    }

    /// <summary>Whether a file or its user has said how far apart the lanes are.</summary>
    public static bool IsSpacingGiven(Sheet sheet, ImportOptions options) =>
        options.LaneMetres is not null || options.Overlap is not null || ColumnNamed(sheet, "laneMetres") >= 0;

    private static void ExpectUsableSpacing(double? laneMetres)
    {
        var faults = new List<Fault>();
        SurveyRules.CheckSpacing(laneMetres, new RecordRules(faults, ""));
        BadInputException.ThrowIfAny(faults);
    }

    /// <summary>The fields of a scenario file's own surveys, which a shapefile cuts to ten letters.</summary>
    private static int ColumnNamed(Sheet sheet, string field)
    {
        bool IsField(string header) =>
            header.Length >= 10 && field.StartsWith(header, StringComparison.OrdinalIgnoreCase);
        return Array.FindIndex(sheet.Headers, header => IsField(header.Replace("_", "")));
    }

    private static string? FaultOf(Survey survey) =>
        ScenarioRules
            .Faults(new Scenario { Coordinates = Coordinates.Wgs84, Surveys = [survey] })
            .FirstOrDefault()
            ?.Message;

    private List<Survey> SurveysOf(ImportRow row, PriorityScale priorities)
    {
        if (!row.HasShapes)
        {
            rows.Skip(row, Messages.NotAnAreaOrLine);
            return [];
        }

        var bare = new Survey("survey", PlaceReader.PriorityOf(rows, row, priorities)) { Name = rows.NameOf(row) };
        var areas = row.Outlines.Select(outline => bare with { Polygon = [.. outline.Select(rows.ToWgs84)] });
        var lines = row.Lines.Select(line => bare with { Line = [.. line.Select(rows.ToWgs84)] });

        var surveys = new List<Survey>();
        foreach (var drawn in areas.Concat(lines))
        {
            if (Usable(Spaced(drawn, row), row) is { } survey)
            {
                surveys.Add(survey with { Id = rows.NextId(row, isOneOfSeveral: surveys.Count > 0) });
            }
        }

        if (row.UnreadCorners > 0)
        {
            rows.Note(row, Messages.CornersUnread.With(row.UnreadCorners));
        }

        if (surveys.Count > 1)
        {
            rows.Note(row, Messages.SeveralShapes.With(surveys.Count));
        }

        if (surveys.Count > 0 && row.Holes > 0)
        {
            rows.Note(row, Messages.HolesSurveyed.With(row.Holes));
        }

        return surveys;
    }

    /// <summary>What the user has chosen comes first, then what the file says, and then a search.</summary>
    private Survey Spaced(Survey drawn, ImportRow row)
    {
        double? InFile(string field) => Cells.Number(row[ColumnNamed(rows.Sheet, field)]);

        var options = rows.Options;
        var worked = cameras.Space(drawn, Overlap);
        var followsFile = options is { Overlap: null, LaneMetres: null };
        var photoMetres = followsFile ? InFile("photoMetres") : null;
        if (drawn.IsLine)
        {
            usesCameras |= photoMetres is null;
            return worked with { PhotoMetres = photoMetres ?? worked.PhotoMetres };
        }

        // Pictures are half a lane apart by themselves, which suits a spacing that was given for another camera.
        var laneMetres = followsFile ? InFile("laneMetres") : options.LaneMetres;
        usesCameras |= laneMetres is null;
        var spaced = laneMetres is null ? worked : drawn with { LaneMetres = laneMetres };
        return spaced with { PhotoMetres = photoMetres ?? spaced.PhotoMetres, LaneDegrees = InFile("laneDegrees") };
    }

    /// <summary>Thinned if it is dense. Null, with the cause noted, if it cannot be flown.</summary>
    private Survey? Usable(Survey survey, ImportRow row)
    {
        var problem = SurveyRules.ProblemWithPlace(survey, Coordinates.Wgs84);
        var thinned = problem is null ? ShapeThinner.Thin(survey) : null;
        var usable = thinned?.Survey ?? survey;
        if ((problem ?? FaultOf(usable)) is { } cause)
        {
            rows.Skip(row, cause);
            return null;
        }

        if (thinned is { StrayMetres: var metres })
        {
            var template = survey.IsLine ? Messages.LineThinned : Messages.AreaThinned;
            rows.Note(row, template.With(survey.Corners.Count, usable.Corners.Count, metres));
        }

        return usable;
    }

    private void NoteAssumptions(List<Survey> surveys)
    {
        if (!rows.Has(ColumnMeaning.Priority))
        {
            rows.Notes.Add(ImportNote.OnFile(Messages.SurveysWithoutPriority.With(rows.Options.DefaultPriority)));
        }

        if (!usesCameras || surveys.Count == 0)
        {
            return;
        }

        var picture = cameras.Narrowest;
        var spacing = Messages.SurveysSpaced.With(
            picture.LaneMetres(Overlap.SidePercent),
            picture.PhotoMetres(Overlap.FrontPercent)
        );
        var basis = cameras.Drone is { } drone
            ? Messages.SpacedForDrone.With(drone.Label, cameras.HeightMetres)
            : Messages.SpacedWithoutFleet.With(cameras.HeightMetres);
        var camera = cameras.AssumesFov ? Messages.SpacedForUsualCamera.With(FleetCameras.AssumedFovDegrees) : "";
        rows.Notes.Add(ImportNote.OnFile($"{spacing} {basis} {camera}".Trim()));
    }
}
