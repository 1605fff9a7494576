using System.CommandLine;
using UavRecon.Engine.Formats.Photos;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;

namespace UavRecon.Web.Cli;

internal sealed class PhotosCommand : Command
{
    // A file with such a name is listed with its reason if it cannot be read. Others, such as videos, are only counted.
    private static readonly string[] PictureEndings =
    [
        ".jpg",
        ".jpeg",
        ".png",
        ".dng",
        ".tif",
        ".tiff",
        ".heic",
        ".webp",
    ];

    private readonly Argument<string> scenarioFile = CommonOptions.ScenarioFile();
    private readonly Argument<string> folder = new("dir") { Description = "A folder of pictures, such as a card's" };
    private readonly TerrainOption terrain = new();
    private readonly Option<string?> output = CommonOptions.Out();

    public PhotosCommand()
        : base("photos", "Prints the site that each picture under a folder shows")
    {
        Add(scenarioFile);
        Add(folder);
        Add(terrain);
        Add(output);
        SetAction(Run);
    }

    /// <summary>
    /// By name, without hidden ones, such as a Mac leaves on a card. Links to folders could go round.
    /// </summary>
    private static IEnumerable<FileInfo> FilesUnder(DirectoryInfo folder)
    {
        var visible = folder.EnumerateFileSystemInfos("*", new EnumerationOptions());
        foreach (var entry in visible.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            var files = entry switch
            {
                FileInfo file => [file],
                DirectoryInfo { LinkTarget: null } inner => FilesUnder(inner),
                _ => [],
            };
            foreach (var file in files)
            {
                yield return file;
            }
        }
    }

    /// <summary>Null for a file that is no picture, and does not claim to be.</summary>
    private static Line? LineOf(string path, string name, PhotoMatcher matcher)
    {
        try
        {
            var facts = PhotoIntake.FactsOf(path);
            var match = matcher.Match(facts);
            if (match.Site is { } site)
            {
                return new Line(name, site.Id, null);
            }

            if (match.Survey is { } survey)
            {
                return new Line(name, null, Text.PhotoShowsSurvey.With(survey.Id)) { Survey = survey.Id };
            }

            var reason = PhotoWords.WhyUnplaced(facts.LonLat is not null, match.Nearest?.Id, match.NearestMetres);
            return new Line(name, null, reason);
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            var claimsToBe = PictureEndings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);
            return claimsToBe ? new Line(name, null, error.Message) : null;
        }
    }

    private int Run(ParseResult given)
    {
        var outputPath = given.GetValue(output);
        Terminal.ExpectWritable(outputPath);
        var scenario = terrain.ReadScenario(given, given.GetRequiredValue(scenarioFile));
        var root = given.GetRequiredValue(folder);
        if (!Directory.Exists(root))
        {
            throw new BadInputException(Text.CliNoSuchFolder.With(root));
        }

        var matcher = new PhotoMatcher(scenario);
        var files = FilesUnder(new DirectoryInfo(root)).Select(file => file.FullName).ToList();
        var lines = files.Select(path => LineOf(path, NameOf(path), matcher)).OfType<Line>().ToList();
        given.Print(MissionJson.Write(lines) + "\n", outputPath);

        var placed = lines.Count(line => (line.Site ?? line.Survey) is not null);
        given.Say(Text.CliPhotosSummary.With(placed, lines.Count - placed, files.Count - lines.Count));
        if (new Placing(scenario).IsApproximate)
        {
            given.Say(Text.CliPhotosApproximate);
        }

        return CommandLine.Done;

        string NameOf(string path) => Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');
    }

    private sealed record Line(string File, string? Site, string? Reason)
    {
        public string? Survey { get; init; }
    }
}
