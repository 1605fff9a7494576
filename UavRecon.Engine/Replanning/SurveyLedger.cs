using NetTopologySuite.Geometries;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using Position = UavRecon.Engine.Scenarios.Position;

namespace UavRecon.Engine.Replanning;

/// <summary>A report, and how many plans had been put in force when it was made.</summary>
/// <param name="IsOfFormerShape">The survey has been changed since, so "all of it" is no longer all.</param>
internal readonly record struct SurveyEntry(SurveyReport Report, int PlansSoFar, bool IsOfFormerShape);

/// <summary>Holds what has been reported of one survey against the stretches that the plans fly of it.</summary>
internal sealed class SurveyLedger
{
    private readonly Survey survey;
    private readonly SurveyGround ground;
    private readonly List<Visit> visits;
    private readonly List<Reopening> reopenings = [];
    private readonly List<SurveyPart> parts = [];
    private readonly PathSet listed = new();
    private List<LineString> confirmed = [];
    private bool isConfirmedWhole;

    private SurveyLedger(Scenario scenario, Survey survey, List<Visit> visits)
    {
        this.survey = survey;
        this.visits = visits;

        // What a scenario brings as flown is only assumed, and a report may reopen it.
        ground = SurveyGround.Of(scenario, survey.Flown.Count == 0 ? survey : survey with { Flown = [] });
    }

    /// <param name="visits">Those to its stretches that count.</param>
    public static SurveyStatus StatusOf(
        Scenario scenario,
        Survey survey,
        List<Visit> visits,
        IEnumerable<SurveyEntry> entries
    )
    {
        var ledger = new SurveyLedger(scenario, survey, visits);
        foreach (var entry in entries)
        {
            ledger.Hear(entry);
        }

        ledger.ListParts();
        return new SurveyStatus(survey, ledger.ground, ledger.parts, ledger.OpenGround)
        {
            IsConfirmedWhole = ledger.isConfirmedWhole,
        };
    }

    private static IReadOnlyList<Position> PathOf(Visit visit) => ((Stretch)visit.Leg.To).Path;

    private void Hear(SurveyEntry entry)
    {
        var path = entry.Report.Path is { } given ? ground.Plane.Line(given) : null;
        var isByPerson = entry.Report.Source is null;
        if (entry.Report is NotSurveyed)
        {
            Reopen(new Reopening(path is null ? null : PathSet.Of(path), entry.PlansSoFar, isByPerson));
        }
        else if (path is not null && !isByPerson)
        {
            confirmed.AddRange(NotDenied(path, entry.PlansSoFar));
        }
        else if (path is not null)
        {
            confirmed.Add(path);
        }
        else
        {
            // It says nothing of what a later plan flies, should any ground be opened again.
            var soFar = visits.Where(visit => visit.Plan < entry.PlansSoFar);
            confirmed.AddRange(survey.Flown.Concat(soFar.Select(PathOf)).Select(ground.Plane.Line));
            isConfirmedWhole = !entry.IsOfFormerShape;
        }
    }

    /// <summary>That one track missed a stretch says nothing against whoever has flown it.</summary>
    private void Reopen(Reopening reopening)
    {
        reopenings.Add(reopening);
        if (reopening.IsByPerson)
        {
            isConfirmedWhole = false;
            confirmed = [.. confirmed.SelectMany(reopening.LeftOf)];
        }
    }

    /// <summary>
    /// A track does not confirm what a person has denied, until a new plan sends a drone there again.
    /// </summary>
    private IEnumerable<LineString> NotDenied(LineString path, int plansSoFar)
    {
        IEnumerable<LineString> left = [path];
        foreach (var denial in reopenings.Where(each => each.IsByPerson && each.PlansSoFar == plansSoFar))
        {
            left = left.SelectMany(denial.LeftOf);
        }

        return left;
    }

    /// <summary>What is known comes first, and nothing is listed twice.</summary>
    private void ListParts()
    {
        List(confirmed, SiteState.Confirmed, visit: null);
        if (isConfirmedWhole)
        {
            List(visits.Select(PathOf).Select(ground.Plane.Line), SiteState.Confirmed, visit: null);
        }

        List(survey.Flown.SelectMany(path => ThatCounts(path, plan: 0)), SiteState.Due, visit: null);
        foreach (var visit in visits)
        {
            List(ThatCounts(visit.PathFlown, visit.Plan), SiteState.Due, visit);
        }

        foreach (var visit in visits.Where(visit => visit.WillBeFlown))
        {
            List(ThatCounts(visit.PathAhead, visit.Plan), SiteState.Planned, visit);
        }
    }

    private void List(IEnumerable<LineString> paths, SiteState state, Visit? visit)
    {
        foreach (var path in paths.SelectMany(ground.PartsOver))
        {
            foreach (var part in listed.LeftOf(path))
            {
                listed.Add(part);
                parts.Add(
                    new SurveyPart(ground.Plane.FromKm(part.Coordinates), state, part.Length)
                    {
                        Drone = visit?.Drone,
                        ExpectedMinute = visit?.Minute,
                        Stretch = visit?.Leg.To as Stretch,
                    }
                );
            }
        }
    }

    private IEnumerable<LineString> ThatCounts(IReadOnlyList<Position> path, int plan)
    {
        IEnumerable<LineString> left = path.Count < 2 ? [] : [ground.Plane.Line(path)];
        foreach (var reopening in reopenings.Where(reopening => plan < reopening.PlansSoFar))
        {
            left = left.SelectMany(reopening.LeftOf);
        }

        return left;
    }

    /// <summary>A stretch under way is given whole, so that the answer stays the same from second to second.</summary>
    private Geometry OpenGround()
    {
        if (isConfirmedWhole)
        {
            return Shapes.Nothing;
        }

        var before = survey.Flown.SelectMany(path => ThatCounts(path, plan: 0));
        var underPlans = visits.SelectMany(visit => ThatCounts(visit.PathInTheEnd, visit.Plan));
        var all = confirmed.Concat(before).Concat(underPlans);
        return ground.Uncovered([.. all.Select(path => ground.Plane.FromKm(path.Coordinates))]);
    }

    /// <param name="Stretch">Null for all of the survey.</param>
    private sealed record Reopening(PathSet? Stretch, int PlansSoFar, bool IsByPerson)
    {
        public List<LineString> LeftOf(LineString path) => Stretch?.LeftOf(path) ?? [];
    }
}
