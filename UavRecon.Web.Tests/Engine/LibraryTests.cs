using System.IO.Compression;
using System.Text;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Tests.Engine;

/// <summary>The Engine as a caller of the library has it: nothing here may use an internal member.</summary>
public class LibraryTests
{
    private const string Sites = """
        name,lat,lon,priority,people
        Bridge,34.7525,113.6125,1,6
        Hall,34.7625,113.6375,3,11
        Lost,,,2,4
        """;

    private const string Centers = "name,lat,lon\nStadium,34.7466,113.6254";
    private const string Fleet = "model,count\nDJI Air 3,2";

    private static readonly ImportOptions Answers = new() { Datum = Datum.Wgs84, OneIsMostUrgent = true };
    private static readonly SolveOptions Briefly = new() { Iterations = 500, Threads = 1 };

    [Fact]
    public void Lists_are_imported_planned_and_exported_as_missions()
    {
        var plan = Planner.Solve(ImportAll(), Briefly);
        var options = new ExportOptions
        {
            FilePrefix = "drill",
            Heights = new Dictionary<string, double> { ["f1"] = 60 },
        };

        var export = Exporter.Prepare(plan, ExportFormat.Qgc, options);

        Assert.Equal(["Bridge", "Hall"], plan.Inspections.Select(inspection => inspection.Site.Name).Order());
        Assert.Empty(export.Refusals);
        Assert.Equal(60, export.Heights["f1"]);
        var names = export.ToFiles().Select(file => file.Name).ToList();
        Assert.Equal(plan.Sorties.Select(export.FileNameOf), names);
        Assert.StartsWith("drill_drone-01-f1_sortie-01", names[0]);

        var download = export.ToSingleFile();
        using var archive = new ZipArchive(new MemoryStream(download.Content));
        Assert.Equal("drill-qgc.zip", download.Name);
        Assert.Equal([.. names, "READ-ME.txt"], archive.Entries.Select(entry => entry.Name));
    }

    [Fact]
    public void An_import_says_what_it_took_skipped_and_had_to_guess()
    {
        var file = Open(Sites);

        var guessed = file.Read();
        var answered = file.Read(Answers);

        Assert.Equal("people", file.Headers[guessed.Columns[ColumnMeaning.People]]);
        Assert.Equal(4, guessed.Notes.Single(note => note.Skipped).Row);
        Assert.Equal([ImportQuestion.Datum, ImportQuestion.PriorityOrder], guessed.OpenQuestions);
        Assert.Equal(guessed.Questions, answered.Questions);
        Assert.Empty(answered.OpenQuestions);
        Assert.Equal([3, 1], answered.Records.Cast<Site>().Select(site => site.Priority));
    }

    [Fact]
    public void Columns_can_be_chosen_where_the_file_does_not_show_them()
    {
        var file = Open("Hall,48.1371,11.5754");
        var chosen = new Dictionary<ColumnMeaning, int> { [ColumnMeaning.Lat] = 1, [ColumnMeaning.Lon] = 2 };

        Assert.Throws<BadInputException>(() => file.Read());
        Assert.Equal([ColumnMeaning.Name], file.FindColumns().Keys);
        var site = (Site)file.Read(new ImportOptions { Columns = chosen }).Records.Single();
        Assert.Equal(new Position(11.5754, 48.1371), site.Position);
    }

    [Fact]
    public void A_column_that_the_file_does_not_have_is_bad_input()
    {
        var options = new ImportOptions
        {
            Columns = new Dictionary<ColumnMeaning, int> { [ColumnMeaning.Position] = 9 },
        };
        Assert.Throws<BadInputException>(() => Open(Sites).Read(options));
    }

    [Fact]
    public void A_refused_export_gives_no_file()
    {
        var leavesSitesOut = PlanChecker.Check(ImportAll(), new Plan([]));

        var export = Exporter.Prepare(leavesSitesOut, ExportFormat.Wpl);

        var refusal = Assert.Throws<BadInputException>(export.ToFiles);
        Assert.Equal(Assert.Single(export.Refusals), refusal.Message);
    }

    [Fact]
    public void Events_are_read_and_the_replan_is_written_as_a_plan_file()
    {
        var plan = Planner.Solve(ImportAll(), Briefly);
        var coordinates = plan.Scenario.Coordinates;
        var happened = EventsFile.Parse("""{"minute": 0, "events": [{"type": "lost", "drone": "f2"}]}""", coordinates);

        var result = Replanner.Replan(plan, happened.Minute!.Value, happened.Events, Briefly);

        var route = Assert.Single(PlanFile.Parse(ReplanFile.Write(result)).Routes);
        Assert.Equal("f1", route.Drone);
        Assert.Equal("""[{"type":"lost","drone":"f2"}]""", EventsFile.Write(happened.Events, coordinates));
    }

    private static ImportFile Open(string text) => Importer.Open(Encoding.UTF8.GetBytes(text));

    private static Scenario ImportAll()
    {
        var scenario = new Scenario();
        scenario = Open(Sites).Read(Answers).MergeInto(scenario).Scenario;
        scenario = Open(Centers).Read(Answers with { Kind = ImportKind.Centers }).MergeInto(scenario).Scenario;
        return Open(Fleet).Read(Answers with { Kind = ImportKind.Fleet }).MergeInto(scenario).Scenario;
    }
}
