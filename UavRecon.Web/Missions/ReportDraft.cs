using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions;

/// <summary>In the order of the form's list.</summary>
internal enum ReportKind
{
    Seen,
    NotSeen,
    TookOff,
    Landed,
    Position,
    Late,
    Lost,
    NewDrone,
    NewSite,
    Priority,
    NewZone,
    ZoneLifted,
    Closed,
    Wind,
}

/// <summary>A text box, or with choices a drop-down list.</summary>
internal sealed record ReportInput(string Label, (string Value, string Label)[]? Choices = null, string Initial = "");

/// <summary>A report while it is being typed: which inputs its kind has, and the event that they make.</summary>
internal sealed class ReportDraft
{
    private const string Elsewhere = "\n";

    // By the input's label, so that a site or a drone stays chosen when the kind of report changes.
    private readonly Dictionary<string, string> typed = [];

    public ReportKind Kind { get; set; }

    /// <summary>Every site and drone that the mission has had.</summary>
    public Scenario Known { get; set; } = new();

    private string XLabel => Known.Coordinates == Coordinates.Wgs84 ? Text.Longitude : Text.EastKm;

    private string YLabel => Known.Coordinates == Coordinates.Wgs84 ? Text.Latitude : Text.NorthKm;

    private bool IsAtNoCenter => typed.GetValueOrDefault(Text.ReportWhere) == Elsewhere;

    public ReportInput[] Inputs() => [.. InputsOfKind(), new(Text.ReportMinute)];

    public string ValueOf(ReportInput input) => typed.GetValueOrDefault(input.Label, input.Initial);

    public void Note(string label, string text) => typed[label] = text;

    public void NotePoint(Position point)
    {
        typed[XLabel] = Display.Number(point.X);
        typed[YLabel] = Display.Number(point.Y);
    }

    public void Clear() => typed.Clear();

    /// <exception cref="BadInputException">Names the input that cannot be read.</exception>
    public MissionEvent ToEvent() => ReadEvent() with { Minute = Read(Text.ReportMinute, ParseClock) };

    /// <summary>As the mission clock shows it, 12:30 or 1:02:30, or in minutes, 12.5. Blank is now.</summary>
    internal static double? ParseClock(string text)
    {
        return text.Split(':', '：') switch
        {
            [var hours, var minutes, var seconds] => (60.0 * UserInput.ParseWhole(hours)) + MinutesOf(minutes, seconds),
            [var minutes, var seconds] => MinutesOf(minutes, seconds),
            _ => UserInput.ParseOptionalNumber(text),
        };

        static double MinutesOf(string minutes, string seconds) =>
            UserInput.ParseWhole(minutes) + (UserInput.ParseNumber(seconds) / 60);
    }

    private static ReportInput Pick(string label, IEnumerable<ScenarioRecord> records)
    {
        var choices = records.Select(record => (record.Id, record is Site ? Display.IdAndName(record) : record.Label));
        return new ReportInput(label, Choices: [("", Text.Choose), .. choices]);
    }

    private ReportInput[] InputsOfKind()
    {
        var topPriority = Known.Sites.Select(site => site.Priority).DefaultIfEmpty(1).Max();
        var priority = new ReportInput(Text.Priority, Initial: topPriority.Invariant());
        var site = Pick(Text.Site, Known.Sites);
        var drone = Pick(Text.Drone, Known.Drones);
        ReportInput[] point = [new(YLabel), new(XLabel)];
        ReportInput[] place = IsAtNoCenter ? [Where(), .. point] : [Where()];
        return Kind switch
        {
            ReportKind.Seen => [site, new(Text.PeopleFound), new(Text.WhatWasFound)],
            ReportKind.NotSeen => [site],
            ReportKind.TookOff => [drone, .. place],
            ReportKind.Landed => [drone, .. place, new(Text.BatteryNow)],
            ReportKind.Position => [drone, new(Text.BatteryNow), .. point],
            ReportKind.Late => [drone, new(Text.MinutesBehind), new(Text.BatteryNow)],
            ReportKind.Lost => [drone],
            ReportKind.NewDrone => [Pick(Text.Model, Known.Models), Pick(Text.StartCenter, Known.CommandCenters)],
            ReportKind.NewSite =>
            [
                .. point,
                new(Text.Name),
                priority,
                new(Text.People, Initial: "0"),
                new(Text.BaseMinutes, Initial: "1"),
            ],
            ReportKind.Priority => [site, priority],
            ReportKind.NewZone => [.. point, new(Text.ZoneRadius, Initial: "500"), new(Text.Name)],
            ReportKind.ZoneLifted => [Pick(Text.ReportZone, Known.NoFlyZones)],
            ReportKind.Closed => [Pick(Text.Center, Known.CommandCenters)],
            _ => [new(Text.WindSpeed), new(Text.WindFrom)],
        };
    }

    private ReportInput Where()
    {
        var centers = Known.CommandCenters.Select(center => (center.Id, center.Label));
        return new ReportInput(Text.ReportWhere, [("", Text.AsPlanned), .. centers, (Elsewhere, Text.AtNoCenter)]);
    }

    private MissionEvent ReadEvent() =>
        Kind switch
        {
            ReportKind.Seen => new SiteSeen(ReadId(Text.Site), ReadText(Text.WhatWasFound))
            {
                PeopleFound = Read(Text.PeopleFound, UserInput.ParseOptionalWhole),
            },
            ReportKind.NotSeen => new SiteNotSeen(ReadId(Text.Site)),
            ReportKind.TookOff => WithPlace(new TookOff(ReadId(Text.Drone))),
            ReportKind.Landed => WithPlace(new Landed(ReadId(Text.Drone)) { BatteryPercent = ReadBattery() }),
            ReportKind.Position => new DronePosition(ReadId(Text.Drone), ReadPoint(), ReadBattery()),
            ReportKind.Late => new DroneLate(ReadId(Text.Drone), ReadNumber(Text.MinutesBehind), ReadBattery()),
            ReportKind.Lost => new DroneLost(ReadId(Text.Drone)),
            ReportKind.NewDrone => new DroneAdded(ReadNewDrone()),
            ReportKind.NewSite => new SiteAdded(ReadNewSite()),
            ReportKind.Priority => new PriorityChanged(ReadId(Text.Site), ReadWhole(Text.Priority)),
            ReportKind.NewZone => new ZoneAdded(ReadNewZone()),
            ReportKind.ZoneLifted => new ZoneRemoved(ReadId(Text.ReportZone)),
            ReportKind.Closed => new CenterClosed(ReadId(Text.Center)),
            _ => new WindChanged(new Wind(ReadNumber(Text.WindSpeed), ReadNumber(Text.WindFrom))),
        };

    private GroundEvent WithPlace(GroundEvent happened) =>
        IsAtNoCenter ? happened with { Position = ReadPoint() } : happened with { Center = ReadText(Text.ReportWhere) };

    // What is added by report gets an id that the workspace will not give to something else.
    private Drone ReadNewDrone()
    {
        var id = FreshIds.After(Known.Drones, "n").First();
        return new Drone(id, ReadId(Text.Model))
        {
            StartCenter = ReadId(Text.StartCenter),
            HeightMetres = FreeHeights.After(Known).First(),
        };
    }

    private Site ReadNewSite()
    {
        var id = FreshIds.ForPlaces(Known, "N").First();
        var position = ReadPoint();
        var baseMinutes = ReadNumber(Text.BaseMinutes);
        var priority = ReadWhole(Text.Priority);
        var people = ReadWhole(Text.People);
        return new Site(id, position, baseMinutes, priority, people) { Name = ReadText(Text.Name) };
    }

    private NoFlyZone ReadNewZone()
    {
        var id = FreshIds.After(Known.NoFlyZones, "NZ").First();
        var middle = ReadPoint();
        var outline = Read(Text.ZoneRadius, text =>
            RoundZone.Outline(middle, UserInput.ParseNumber(text), Known.Coordinates)
        );
        return new NoFlyZone(id, outline) { Name = ReadText(Text.Name) };
    }

    private Position ReadPoint() => new(ReadNumber(XLabel), ReadNumber(YLabel));

    private double? ReadBattery() => Read(Text.BatteryNow, UserInput.ParseOptionalNumber);

    private string ReadId(string label) =>
        Read(label, id => id.Length > 0 ? id : throw new BadInputException(Text.MustNotBeEmpty));

    private string? ReadText(string label) => Read(label, UserInput.OrNull);

    private double ReadNumber(string label) => Read(label, UserInput.ParseNumber);

    private int ReadWhole(string label) => Read(label, UserInput.ParseWhole);

    /// <summary>The form has one place for a fault, so the fault names its input.</summary>
    private T Read<T>(string label, Func<string, T> parse)
    {
        var input = Inputs().First(each => each.Label == label);
        try
        {
            return parse(ValueOf(input));
        }
        catch (BadInputException bad)
        {
            throw new BadInputException($"{label}: {bad.Faults[0].Message}");
        }
    }
}
