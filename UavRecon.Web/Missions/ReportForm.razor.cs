using Microsoft.AspNetCore.Components;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Scenarios;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Web.Missions;

/// <summary>One report from the field. A click on the map picks its site, or gives a new site its position.</summary>
public partial class ReportForm
{
    private readonly Dictionary<string, string> typed = [];
    private ReportKind kind;
    private string? fault;
    private (string? Site, Position? At) clicked;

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

    [Parameter, EditorRequired]
    public Action<MissionEvent> Report { get; set; } = default!;

    private (string X, string Y) Axes =>
        Known.Coordinates == Coordinates.Wgs84 ? (Text.Longitude, Text.Latitude) : (Text.EastKm, Text.NorthKm);

    protected override void OnParametersSet()
    {
        if (Selection.PlaceId is { } id && id != clicked.Site && Known.Sites.Any(site => site.Id == id))
        {
            typed[Text.Site] = id;
        }

        if (Selection.Point is { } at && at != clicked.At)
        {
            (typed[Axes.X], typed[Axes.Y]) = (Display.Number(at.X), Display.Number(at.Y));
        }

        clicked = (Selection.PlaceId, Selection.Point);
    }

    private static Input Pick(string label, IEnumerable<ScenarioRecord> records) =>
        new(label, [("", Text.Choose), .. records.Select(record => (record.Id, record.Label))], "");

    private Input[] Inputs()
    {
        var top = Known.Sites.Select(site => site.Priority).DefaultIfEmpty(1).Max().Invariant();
        return kind switch
        {
            ReportKind.Seen => [Pick(Text.Site, Known.Sites), new(Text.WhatWasFound)],
            ReportKind.Lost => [Pick(Text.Drone, Known.Drones)],
            ReportKind.Late => [Pick(Text.Drone, Known.Drones), new(Text.MinutesBehind), new(Text.BatteryNow)],
            ReportKind.NewDrone => [Pick(Text.Model, Known.Models), Pick(Text.StartCenter, Known.CommandCenters)],
            ReportKind.NewSite =>
            [
                new(Axes.Y),
                new(Axes.X),
                new(Text.Name),
                new(Text.Priority, null, top),
                new(Text.People, null, "0"),
                new(Text.BaseMinutes, null, "1"),
            ],
            ReportKind.Priority => [Pick(Text.Site, Known.Sites), new(Text.Priority, null, top)],
            ReportKind.Closed => [Pick(Text.Center, Known.CommandCenters)],
            _ => [new(Text.WindSpeed), new(Text.WindFrom)],
        };
    }

    private void Choose(string chosen) => (kind, fault) = (Enum.Parse<ReportKind>(chosen), null);

    private void Note(string label, ChangeEventArgs change) => typed[label] = $"{change.Value}";

    private string Given(string label) =>
        typed.GetValueOrDefault(label, Inputs().First(input => input.Label == label).Initial);

    private T Read<T>(string label, Func<string, T> parse) =>
        Attempt.FaultOf(() => parse(Given(label))) is { } why
            ? throw new BadInputException($"{label}: {why}")
            : parse(Given(label));

    private string Id(string label) =>
        Read(label, id => id.Length > 0 ? id : throw new BadInputException(Text.MustNotBeEmpty));

    private double Number(string label) => Read(label, UserInput.ParseNumber);

    private void Submit() =>
        fault = Attempt.FaultOf(() =>
        {
            Report(
                kind switch
                {
                    ReportKind.Seen => new SiteSeen(Id(Text.Site), UserInput.OrNull(Given(Text.WhatWasFound))),
                    ReportKind.Lost => new DroneLost(Id(Text.Drone)),
                    ReportKind.Late => new DroneLate(
                        Id(Text.Drone),
                        Number(Text.MinutesBehind),
                        UserInput.OrNull(Given(Text.BatteryNow)) is null ? null : Number(Text.BatteryNow)
                    ),
                    ReportKind.NewDrone => new DroneAdded(
                        new Drone(FreshIds.After(Known.Drones, "f").First(), Id(Text.Model))
                        {
                            StartCenter = Id(Text.StartCenter),
                        }
                    ),
                    ReportKind.NewSite => new SiteAdded(
                        new Site(
                            FreshIds.ForPlaces(Known).First(),
                            new Position(Number(Axes.X), Number(Axes.Y)),
                            Number(Text.BaseMinutes),
                            Read(Text.Priority, UserInput.ParseWhole),
                            Read(Text.People, UserInput.ParseWhole)
                        )
                        {
                            Name = UserInput.OrNull(Given(Text.Name)),
                        }
                    ),
                    ReportKind.Priority => new PriorityChanged(
                        Id(Text.Site),
                        Read(Text.Priority, UserInput.ParseWhole)
                    ),
                    ReportKind.Closed => new CenterClosed(Id(Text.Center)),
                    _ => new WindChanged(new Wind(Number(Text.WindSpeed), Number(Text.WindFrom))),
                }
            );
            typed.Clear();
        });

    private sealed record Input(string Label, (string Value, string Text)[]? Choices = null, string Initial = "");
}
