using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using UavRecon.Engine.Formats.Export;

namespace UavRecon.Web.Tests.Engine;

/// <summary>A place that a file sends its drone to, and all that happens there.</summary>
internal sealed class FiledPoint(Position lonLat, double heightMetres)
{
    public Position LonLat => lonLat;

    public double HeightMetres => heightMetres;

    /// <summary>For the leg that follows.</summary>
    public double Speed { get; set; }

    /// <summary>Between pictures that look straight down, on the leg that follows. 0 for none.</summary>
    public double PictureMetres { get; set; }

    public double HoldSeconds { get; set; }

    /// <summary>The second of the hold at which each is taken, counting only those that look straight down.</summary>
    public List<double> Pictures { get; } = [];

    /// <summary>Of the hold, while it records looking straight down.</summary>
    public double VideoSeconds { get; set; }
}

/// <summary>What an aircraft makes of a mission file.</summary>
internal sealed class FiledMission
{
    public List<FiledPoint> Points { get; } = [];

    /// <summary>DJI's aircraft do. MAVLink autopilots fly through a waypoint that has no hold.</summary>
    public bool StopsAtEveryPoint { get; init; }

    /// <summary>Where the file says the ground lies at the landing, if it does.</summary>
    public double? LandingMetres { get; set; }

    public double PitchDegrees { get; set; }

    public bool IsRecording { get; set; }

    public void Hold(double seconds)
    {
        Points[^1].HoldSeconds += seconds;
        Points[^1].VideoSeconds += IsRecording && PitchDegrees == -90 ? seconds : 0;
    }

    public void TakePicturesEvery(double metres) => Points[^1].PictureMetres = PitchDegrees == -90 ? metres : 0;

    public void TakePicture(double secondsFromNow = 0)
    {
        if (PitchDegrees == -90)
        {
            Points[^1].Pictures.Add(Points[^1].HoldSeconds + secondsFromNow);
        }
    }
}

/// <summary>Reads a mission file back as an autopilot would, with none of the code that wrote it.</summary>
internal static class MissionFiles
{
    public static FiledMission Read(ExportFile file)
    {
        var mission = Path.GetExtension(file.Name) switch
        {
            ".plan" or ".waypoints" => RunMavlink(MavlinkItems(file)),
            ".csv" => RunLitchi(LinesOf(file).Skip(1)),
            _ => RunWpml(file),
        };
        Assert.False(mission.IsRecording);
        return mission;
    }

    public static XElement Wpml(ExportFile file, string part = "waylines.wpml")
    {
        using var archive = new ZipArchive(new MemoryStream(file.Content));
        return XElement.Load(archive.GetEntry($"wpmz/{part}")!.Open());
    }

    public static IEnumerable<XElement> All(this XElement within, string name) =>
        within.Descendants().Where(element => element.Name.LocalName == name);

    public static string ValueOf(this XElement within, string name) => within.All(name).Single().Value;

    public static double NumberOf(this XElement within, string name) => Number(within.ValueOf(name));

    /// <summary>Each as its command and seven parameters, without home.</summary>
    public static List<(int Command, double[] Values)> MavlinkItems(ExportFile file)
    {
        if (Path.GetExtension(file.Name) == ".waypoints")
        {
            var rows = LinesOf(file).Skip(2).Select(line => line.Split('\t').Select(Number).ToArray()).ToList();
            Assert.All(rows, cells => Assert.Equal(12, cells.Length));
            return [.. rows.Select(cells => ((int)cells[3], cells[4..11]))];
        }

        var items = JsonNode.Parse(file.Content)!["mission"]!["items"]!.AsArray();
        return [.. items.Select(item => ((int)item!["command"]!, ValuesOf(item)))];

        static double[] ValuesOf(JsonNode item) =>
            [.. item["params"]!.AsArray().Select(value => (double?)value ?? double.NaN)];
    }

    private static string[] LinesOf(ExportFile file) => Encoding.UTF8.GetString(file.Content).Trim().Split('\n');

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static FiledMission RunWpml(ExportFile file)
    {
        Assert.Equal("autoLand", Wpml(file, "template.kml").ValueOf("finishAction"));
        var wayline = Wpml(file);
        Assert.Equal("autoLand", wayline.ValueOf("finishAction"));
        Assert.Equal("relativeToStartPoint", wayline.ValueOf("executeHeightMode"));

        var mission = new FiledMission { StopsAtEveryPoint = true };
        var ids = wayline.All("actionGroupId").Select(id => id.Value).ToList();
        Assert.Distinct(ids);
        var byDistance = (Metres: 0.0, Last: 0.0);
        foreach (var placemark in wayline.All("Placemark"))
        {
            var lonLat = placemark.ValueOf("coordinates").Split(',').Select(Number).ToArray();
            var point = new FiledPoint(new Position(lonLat[0], lonLat[1]), placemark.NumberOf("executeHeight"));
            point.Speed = placemark.NumberOf("waypointSpeed");
            mission.Points.Add(point);
            foreach (var group in placemark.All("actionGroup"))
            {
                if (group.ValueOf("actionTriggerType") == "multipleDistance")
                {
                    Assert.Equal("takePhoto", group.ValueOf("actionActuatorFunc"));
                    Assert.Equal(placemark.NumberOf("index"), group.NumberOf("actionGroupStartIndex"));
                    byDistance = (group.NumberOf("actionTriggerParam"), group.NumberOf("actionGroupEndIndex"));
                }
                else
                {
                    group.All("action").ToList().ForEach(action => RunWpmlAction(action, mission));
                }
            }

            mission.TakePicturesEvery(placemark.NumberOf("index") < byDistance.Last ? byDistance.Metres : 0);
        }

        return mission;
    }

    private static void RunWpmlAction(XElement action, FiledMission mission)
    {
        var function = action.ValueOf("actionActuatorFunc");
        switch (function)
        {
            case "hover":
                mission.Hold(action.NumberOf("hoverTime"));
                return;
            case "gimbalRotate" when action.NumberOf("gimbalPitchRotateEnable") == 1:
                mission.PitchDegrees = action.NumberOf("gimbalPitchRotateAngle");
                break;
            case "takePhoto":
                mission.TakePicture();
                break;
            default:
                Assert.True(function is "startRecord" or "stopRecord");
                mission.IsRecording = function == "startRecord";
                break;
        }

        Assert.Equal(0, action.NumberOf("payloadPositionIndex"));
    }

    private static FiledMission RunLitchi(IEnumerable<string> lines)
    {
        var mission = new FiledMission { StopsAtEveryPoint = true };
        foreach (var cells in lines.Select(line => line.Split(',').Select(Number).ToArray()))
        {
            Assert.Equal(46, cells.Length);
            mission.Points.Add(new FiledPoint(new Position(cells[1], cells[0]), cells[2]) { Speed = cells[39] });

            // Fifteen actions, each a type and a parameter.
            foreach (var action in cells[8..38].Chunk(2))
            {
                RunLitchiAction((int)action[0], action[1], mission);
            }

            mission.TakePicturesEvery(Math.Max(0, cells[45]));
        }

        return mission;
    }

    private static void RunLitchiAction(int type, double parameter, FiledMission mission)
    {
        switch (type)
        {
            case 0:
                Assert.InRange(parameter, 0, 32_000);
                mission.Hold(parameter / 1000);
                break;
            case 1:
                mission.TakePicture();
                break;
            case 2 or 3:
                mission.IsRecording = type == 2;
                break;
            case 5:
                mission.PitchDegrees = parameter;
                break;
            default:
                Assert.Equal(-1, type);
                break;
        }
    }

    /// <summary>A command runs when the waypoint before it is done.</summary>
    private static FiledMission RunMavlink(List<(int Command, double[] Values)> items)
    {
        Assert.Equal(22, items[0].Command);
        Assert.Equal(21, items[^1].Command);
        var mission = new FiledMission { LandingMetres = items[^1].Values[6] };
        foreach (var (command, values) in items.SkipLast(1))
        {
            if (command is 16 or 22)
            {
                GoTo(new FiledPoint(new Position(values[5], values[4]), values[6]), mission);
                mission.Hold(values[0]);
            }
            else
            {
                // ArduPilot refuses the whole mission otherwise.
                Assert.DoesNotContain(values, double.IsNaN);
                RunMavlinkCommand(command, values, mission);
            }
        }

        Assert.Equal(mission.Points[^1].LonLat, new Position(items[^1].Values[5], items[^1].Values[4]));
        return mission;
    }

    private static void GoTo(FiledPoint point, FiledMission mission)
    {
        var here = mission.Points.LastOrDefault();
        if (here?.LonLat != point.LonLat || here.HeightMetres != point.HeightMetres)
        {
            point.Speed = here?.Speed ?? 0;
            point.PictureMetres = here?.PictureMetres ?? 0;
            mission.Points.Add(point);
        }
    }

    private static void RunMavlinkCommand(int command, double[] values, FiledMission mission)
    {
        var here = mission.Points[^1];
        switch (command)
        {
            case 178:
                here.Speed = values[1];
                break;
            case 205 or 1000:
                mission.PitchDegrees = values[0];
                break;
            case 206:
                mission.TakePicturesEvery(values[0]);
                Assert.Equal(1, values[2]);
                mission.TakePicture();
                break;
            case 2000:
                for (var picture = 0; picture < values[2]; picture++)
                {
                    mission.TakePicture(picture * values[1]);
                }

                break;
            case 2001:
                here.Pictures.RemoveAll(second => second > here.HoldSeconds);
                break;
            default:
                Assert.True(command is 2500 or 2501);
                mission.IsRecording = command == 2500;
                break;
        }
    }
}
