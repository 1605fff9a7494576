using Microsoft.AspNetCore.Components;
using UavRecon.Web.Scenarios;
using static UavRecon.Web.Common.Display;
using static UavRecon.Web.Common.UserInput;

namespace UavRecon.Web.Editing;

/// <summary>The settings that hold for the whole scenario.</summary>
public partial class ConditionsPanel
{
    [Parameter, EditorRequired]
    public Scenario Scenario { get; set; } = default!;

    [Parameter]
    public ScenarioEditor? Editor { get; set; }

    /// <summary>A finished plan for this very scenario, to say how much more wind it can take.</summary>
    [Parameter]
    public CheckedPlan? Plan { get; set; }

    [Parameter]
    public EventCallback CompareObjectives { get; set; }

    private static Column<Scenario> Decimal(
        string label,
        Func<Scenario, double> read,
        Func<Scenario, double, Scenario> write
    ) =>
        new(label, scenario => Number(read(scenario)), (scenario, typed) => write(scenario, ParseNumber(typed)))
        {
            Numeric = true,
        };

    private static Scenario WithWind(Scenario scenario, double? speed, double? from) =>
        scenario with
        {
            Wind = new Wind(speed ?? scenario.Wind?.SpeedKmh ?? 0, from ?? scenario.Wind?.FromDegrees ?? 0),
        };

    private static Scenario WithOrigin(Scenario scenario, string typed, Func<Origin, double, Origin> write) =>
        scenario with
        {
            Origin = OrNull(typed) is null ? null : write(scenario.Origin ?? new Origin(0, 0), ParseNumber(typed)),
        };

    private IEnumerable<(string Heading, Column<Scenario>[] Columns)> Groups()
    {
        yield return (
            Text.Rules,
            [
                new(
                    Text.PlanFor,
                    scenario => scenario.Objective.ToString(),
                    (scenario, value) => scenario with { Objective = Enum.Parse<Objective>(value) }
                )
                {
                    Choices = [.. Choices<Objective>()],
                },
                Decimal(
                    Text.ReservePercent,
                    scenario => scenario.ReservePercent,
                    (scenario, value) => scenario with { ReservePercent = value }
                ),
                Decimal(
                    Text.SecondsPerPerson,
                    scenario => scenario.SecondsPerTrappedPerson,
                    (scenario, value) => scenario with { SecondsPerTrappedPerson = value }
                ),
            ]
        );
        yield return (
            Text.Wind,
            [
                Decimal(
                    Text.WindSpeed,
                    scenario => scenario.Wind?.SpeedKmh ?? 0,
                    (scenario, value) => WithWind(scenario, value, null)
                ),
                Decimal(
                    Text.WindFrom,
                    scenario => scenario.Wind?.FromDegrees ?? 0,
                    (scenario, value) => WithWind(scenario, null, value)
                ),
            ]
        );
        if (Scenario.Coordinates == Coordinates.LocalKm)
        {
            Column<Scenario> exactness = new(
                Text.Placing,
                scenario => $"{scenario.Origin?.Approximate}",
                (scenario, value) =>
                    scenario with
                    {
                        Origin = scenario.Origin is { } origin ? origin with { Approximate = bool.Parse(value) } : null,
                    }
            )
            {
                Choices = [(bool.FalseString, Text.PlacingExact), (bool.TrueString, Text.PlacingApproximate)],
            };
            yield return (
                Text.OriginHeading,
                [
                    new(
                        Text.Latitude,
                        scenario => scenario.Origin?.Lat.Invariant(),
                        (scenario, typed) => WithOrigin(scenario, typed, (origin, lat) => origin with { Lat = lat })
                    )
                    {
                        Numeric = true,
                    },
                    new(
                        Text.Longitude,
                        scenario => scenario.Origin?.Lon.Invariant(),
                        (scenario, typed) => WithOrigin(scenario, typed, (origin, lon) => origin with { Lon = lon })
                    )
                    {
                        Numeric = true,
                    },
                    .. Scenario.Origin is null ? [] : new[] { exactness },
                ]
            );
        }
    }
}
