using System.Text;
using System.Text.Json.Nodes;
using UavRecon.Engine.Formats.Export;
using UavRecon.Engine.Geography;
using static UavRecon.Web.Tests.Engine.Surveys.SurveyPlanningTests;
using static UavRecon.Web.Tests.Support.Cases;
using static UavRecon.Web.Tests.Support.SurveyCases;

namespace UavRecon.Web.Tests.Engine.Surveys;

public class SurveyExportTests
{
    private static readonly Survey Road = new("road", Priority: 1) { Line = [new(0, -1), new(2.5, -1), new(3, -0.5)] };

    private static readonly Scenario Mixed = (
        ExportCases.OnEarth(endurance: 20, Site("p", 1, 0.3)) with
        {
            Surveys = [Rectangle("field", 0.2, 0.1, 1.8, 0.7), Road],
            NoFlyZones = [Box("z", 0.5, 0.35, 0.7, 0.55)],
            Wind = new Wind(8, 40),
        }
    )
        .WithRates()
        .WithModel(model => model with { SpeedKmh = 32 })
        .AtHeights(90, 70);

    [Theory]
    [MemberData(nameof(ExportCases.MissionFormats), MemberType = typeof(ExportCases))]
    public void Missions_take_pictures_along_every_stretch_and_nowhere_else(ExportFormat format)
    {
        var plan = Planner.Solve(In(format, Mixed), Brief);
        var export = Exporter.Prepare(plan, format);
        foreach (var (brief, file) in export.Briefs.Zip(export.ToFiles()))
        {
            var points = MissionFiles.Read(file).Points;
            var lines = points.Zip(points.Skip(1), (from, to) =>
                (from.PictureMetres, Km: Earth.Km(from.LonLat, to.LonLat))
            );
            foreach (var (survey, metres) in new[] { ("survey:field", 50), ("survey:road", 30) })
            {
                var km = brief.Flown.Legs.Where(leg => leg.To.Id == survey).Sum(leg => leg.StretchKm);
                var pictured = lines.Where(line => line.PictureMetres == metres).Sum(line => line.Km);
                Assert.Equal(format == ExportFormat.DjiFly ? 0 : km, pictured, tolerance: 0.005);
            }

            Assert.Equal(0, points[^1].PictureMetres);
            var ends = brief.Flown.Stretches.Select(stretch => new Placing(Mixed).ToLonLat(stretch.Position));
            var lastEnd = ends.Last();
            Assert.Contains(points, point => Earth.Km(point.LonLat, lastEnd) < 0.002 && point.Pictures.Count > 0);
            Assert.Contains(format == ExportFormat.DjiFly ? "Set timed shots to" : "none between them", brief.Summary);
        }
    }

    [Fact]
    public void Over_terrain_lanes_keep_near_their_height_and_take_as_long_as_planned()
    {
        var scenario = In(ExportFormat.DjiPilot, Mixed).Over(Hills.Rolling(seed: 3));
        var export = Exporter.Prepare(Planner.Solve(scenario, Brief), ExportFormat.DjiPilot);
        foreach (var (brief, file) in export.Briefs.Zip(export.ToFiles()))
        {
            var filed = MissionFiles.Read(file);
            var flight = new PaperFlight(filed, scenario.Models[0], GroundAt);
            Assert.Equal(60 * brief.Flown.Minutes, flight.Seconds(), tolerance: 3);

            var height = filed.Points[0].HeightMetres;
            var home = GroundAt(filed.Points[0].LonLat);
            foreach (
                var (from, to) in filed.Points.Zip(filed.Points.Skip(1)).Where(line => line.First.PictureMetres > 0)
            )
            {
                var middle = Earth.Between(from.LonLat, to.LonLat, 0.5);
                var aboveGround = home + ((from.HeightMetres + to.HeightMetres) / 2) - GroundAt(middle);
                Assert.InRange(aboveGround, height - 10, height + 10);
            }
        }

        double GroundAt(Position lonLat) => scenario.Terrain!.GroundMetres(lonLat)!.Value;
    }

    [Fact]
    public void A_sortie_of_many_short_lanes_is_cut_to_fit_its_format()
    {
        var narrow = Rectangle("narrow", 0, 0, 0.1, 0.7, lane: 10) with { LaneDegrees = 90 };
        var scenario = ExportCases.OnEarth(endurance: 30) with { Surveys = [narrow] };
        Assert.Equal(0, Planner.Solve(scenario, Brief).Swaps);

        var export = Exporter.Prepare(Planner.Solve(In(ExportFormat.Litchi, scenario), Brief), ExportFormat.Litchi);
        Assert.Equal(2, export.ToFiles().Count);
        Assert.Contains("A camera that needs 2 s leaves 30 m", export.Briefs[0].Summary);
    }

    [Fact]
    public void Maps_and_tables_hold_the_surveys_their_stretches_and_what_is_left()
    {
        var plan = Planner.Solve(Mixed, Brief);
        var stretches = plan.Routes.Sum(route => route.Stretches.Count());

        var features = JsonNode.Parse(TextOf(ExportFormat.Geojson))!["features"]!.AsArray();
        var kinds = features.CountBy(feature => (string)feature!["properties"]!["kind"]!).ToDictionary();
        Assert.Equal(
            (2, stretches, plan.Surveys[0].Uncovered.Count),
            (kinds["survey"], kinds["stretch"], kinds["uncovered"])
        );
        Assert.Contains("field: not covered", TextOf(ExportFormat.Kml));
        Assert.Equal(plan.Sorties.Count(), TextOf(ExportFormat.Gpx).Split("<rte>").Length - 1);

        var events = TextOf(ExportFormat.Csv).Split('\n').Select(row => row.Split(',').ElementAtOrDefault(2)).ToList();
        Assert.Equal(stretches, events.Count(each => each == "start stretch"));
        Assert.Single(events, "uncovered");
        Assert.Contains(Exporter.Prepare(plan, ExportFormat.Qgc).Warnings, warning =>
            warning.Contains("is not covered")
        );

        string TextOf(ExportFormat format) =>
            Encoding.UTF8.GetString(Exporter.Prepare(plan, format).ToSingleFile().Content);
    }

    private static Scenario In(ExportFormat format, Scenario scenario) =>
        scenario.WithModel(model => model with { MissionFormat = Enum.Parse<MissionFileFormat>(format.ToString()) });
}
