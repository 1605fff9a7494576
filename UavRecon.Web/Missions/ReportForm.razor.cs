using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Missions;

/// <summary>One report from the field. A click on the map picks its site, or gives a new site its position.</summary>
public partial class ReportForm
{
    // By the input's label, so that a site or a drone stays chosen when the kind of report changes.
    private readonly Dictionary<string, string> typed = [];
    private ReportKind kind;
    private string? fault;
    private string? lastClickedPlace;
    private Position? lastClickedPoint;

    private enum ReportKind
    {
        Seen,
        Lost,
        Late,
        NewDrone,
        NewSite,
        Priority,
        Closed,
        Wind,
    }

    /// <summary>Every site and drone that the mission has had, so that a new one gets an id of its own.</summary>
    [Parameter, EditorRequired]
    public Scenario Known { get; set; } = default!;

    [Parameter, EditorRequired]
    public Selection Selection { get; set; } = default!;

    /// <summary>Stores the report, or throws the reason why not.</summary>
    [Parameter, EditorRequired]
    public Action<MissionEvent> Report { get; set; } = default!;

    private string XLabel => Known.Coordinates == Coordinates.Wgs84 ? Text.Longitude : Text.EastKm;

    private string YLabel => Known.Coordinates == Coordinates.Wgs84 ? Text.Latitude : Text.NorthKm;

    protected override void OnParametersSet()
    {
        var placeId = Selection.PlaceId;
        if (placeId is not null && placeId != lastClickedPlace && Known.Sites.Any(site => site.Id == placeId))
        {
            typed[Text.Site] = placeId;
        }

        if (Selection.Point is { } point && point != lastClickedPoint)
        {
            typed[XLabel] = Display.Number(point.X);
            typed[YLabel] = Display.Number(point.Y);
        }

        lastClickedPlace = placeId;
        lastClickedPoint = Selection.Point;
    }

    private static Input Pick(string label, IEnumerable<ScenarioRecord> records)
    {
        var choices = records.Select(record => (record.Id, record.Label));
        return new Input(label, Choices: [("", Text.Choose), .. choices]);
    }

    private static string? WidthClass(Input input) => input.Label == Text.WhatWasFound ? "whole" : null;

    private Input[] Inputs()
    {
        var topPriority = Known.Sites.Select(site => site.Priority).DefaultIfEmpty(1).Max();
        var priority = new Input(Text.Priority, Initial: topPriority.Invariant());
        return kind switch
        {
            ReportKind.Seen => [Pick(Text.Site, Known.Sites), new(Text.WhatWasFound)],
            ReportKind.Lost => [Pick(Text.Drone, Known.Drones)],
            ReportKind.Late => [Pick(Text.Drone, Known.Drones), new(Text.MinutesBehind), new(Text.BatteryNow)],
            ReportKind.NewDrone => [Pick(Text.Model, Known.Models), Pick(Text.StartCenter, Known.CommandCenters)],
            ReportKind.NewSite =>
            [
                new(YLabel),
                new(XLabel),
                new(Text.Name),
                priority,
                new(Text.People, Initial: "0"),
                new(Text.BaseMinutes, Initial: "1"),
            ],
            ReportKind.Priority => [Pick(Text.Site, Known.Sites), priority],
            ReportKind.Closed => [Pick(Text.Center, Known.CommandCenters)],
            _ => [new(Text.WindSpeed), new(Text.WindFrom)],
        };
    }

    private void ChooseKind(string chosen)
    {
        kind = Enum.Parse<ReportKind>(chosen);
        fault = null;
    }

    private string ValueOf(Input input) => typed.GetValueOrDefault(input.Label, input.Initial);

    private void Note(Input input, ChangeEventArgs change) => typed[input.Label] = $"{change.Value}";

    private void Submit() =>
        fault = Attempt.FaultOf(() =>
        {
            Report(ReadEvent());
            typed.Clear();
        });

    private MissionEvent ReadEvent() =>
        kind switch
        {
            ReportKind.Seen => new SiteSeen(ReadId(Text.Site), ReadText(Text.WhatWasFound)),
            ReportKind.Lost => new DroneLost(ReadId(Text.Drone)),
            ReportKind.Late => ReadLateDrone(),
            ReportKind.NewDrone => new DroneAdded(ReadNewDrone()),
            ReportKind.NewSite => new SiteAdded(ReadNewSite()),
            ReportKind.Priority => new PriorityChanged(ReadId(Text.Site), ReadWhole(Text.Priority)),
            ReportKind.Closed => new CenterClosed(ReadId(Text.Center)),
            _ => new WindChanged(new Wind(ReadNumber(Text.WindSpeed), ReadNumber(Text.WindFrom))),
        };

    private DroneLate ReadLateDrone()
    {
        var droneId = ReadId(Text.Drone);
        var minutesBehind = ReadNumber(Text.MinutesBehind);
        var battery = Read(Text.BatteryNow, UserInput.ParseOptionalNumber);
        return new DroneLate(droneId, minutesBehind, battery);
    }

    private Drone ReadNewDrone()
    {
        var id = FreshIds.After(Known.Drones, "f").First();
        return new Drone(id, ReadId(Text.Model)) { StartCenter = ReadId(Text.StartCenter) };
    }

    private Site ReadNewSite()
    {
        var id = FreshIds.ForPlaces(Known).First();
        var position = new Position(ReadNumber(XLabel), ReadNumber(YLabel));
        var baseMinutes = ReadNumber(Text.BaseMinutes);
        var priority = ReadWhole(Text.Priority);
        var people = ReadWhole(Text.People);
        return new Site(id, position, baseMinutes, priority, people) { Name = ReadText(Text.Name) };
    }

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

    /// <summary>A text box, or with choices a drop-down list.</summary>
    private sealed record Input(string Label, (string Value, string Label)[]? Choices = null, string Initial = "");
}
