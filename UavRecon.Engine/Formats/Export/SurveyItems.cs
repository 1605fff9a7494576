using System.Text.Json.Nodes;
using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using static UavRecon.Engine.Formats.JsonText;

namespace UavRecon.Engine.Formats.Export;

/// <summary>A plan's surveys for a map file: each as drawn, what is left uncovered of it, and each stretch.</summary>
internal static class SurveyItems
{
    private const string SurveyColor = "#5b6b7b";
    private const string UncoveredColor = "#e08a00";

    public static IEnumerable<MapItem> AllOf(CheckedPlan plan, Placing placing)
    {
        var surveys = plan.Surveys.SelectMany(coverage => Of(coverage, placing));
        var stretches = plan.Routes.SelectMany(route => StretchesOf(route, plan.Scenario, placing));
        return surveys.Concat(stretches);
    }

    private static IEnumerable<MapItem> Of(SurveyCoverage coverage, Placing placing)
    {
        var survey = coverage.Survey;
        var facts = Record(
            ("kind", "survey"),
            ("id", survey.Id),
            ("priority", survey.Priority),
            ("laneMetres", survey.LaneMetres),
            ("doneAt", coverage.DoneMinute is { } minute ? Math.Round(minute, 2) : null),
            ("reason", coverage.Reason)
        );
        yield return ItemOf(survey.Label, new SurveyPatch(survey.Corners, Holes: []), facts, SurveyColor);
        foreach (var patch in coverage.Uncovered)
        {
            var why = Record(("kind", "uncovered"), ("id", survey.Id), ("reason", coverage.Reason));
            yield return ItemOf(Messages.NotCoveredOf.With(survey.Label), patch, why, UncoveredColor);
        }

        MapItem ItemOf(string name, SurveyPatch patch, JsonObject itsFacts, string color)
        {
            if (survey.IsLine)
            {
                Position[] line = [.. patch.Outline.Select(placing.ToLonLat)];
                return new MapItem(name, MapShape.LineString, line, itsFacts) { Color = color };
            }

            return new MapItem(name, MapShape.Polygon, MapItem.Closed(patch.Outline, placing), itsFacts)
            {
                Color = color,
                Holes = [.. patch.Holes.Select(hole => Enumerable.Reverse(MapItem.Closed(hole, placing)).ToArray())],
            };
        }
    }

    private static IEnumerable<MapItem> StretchesOf(RouteTimeline route, Scenario scenario, Placing placing)
    {
        var color = DroneColor.Of(scenario, route.Drone.Id).Fill;
        foreach (var sortie in route.Sorties)
        {
            foreach (var leg in sortie.Legs)
            {
                if (leg.To is not Stretch stretch)
                {
                    continue;
                }

                var facts = Record(
                    ("kind", "stretch"),
                    ("id", stretch.Survey.Id),
                    ("drone", route.Drone.Id),
                    ("sortie", sortie.Number),
                    ("doneAt", Math.Round(leg.DoneMinute, 2))
                );
                var name = $"{stretch.Label}: {route.Drone.Label} #{sortie.Number}";
                Position[] line = [.. stretch.Path.Select(placing.ToLonLat)];
                yield return new MapItem(name, MapShape.LineString, line, facts) { Color = color };
            }
        }
    }
}
