using UavRecon.Engine.Formats;

namespace UavRecon.Engine.Studies;

/// <summary>A study's points as a table, and as one sentence drawn from the figures.</summary>
public static class StudyReport
{
    // A sentence gives tenths of a minute, in which a smaller gain would not show.
    private const double NoticeableMinutes = 0.05;

    public static string Csv(StudyKind kind, IEnumerable<StudyPoint> points) =>
        CsvText.Write([Header(kind), .. points.Select(Row)]);

    /// <summary>It leads with the work that the study leaves out, if there are any.</summary>
    public static string Sentence(StudyRequest request, IReadOnlyList<StudyPoint> points)
    {
        var finding = Finding(request, points);
        if (points is [{ SurveysLeftOut: > 0 and var surveys }, ..])
        {
            finding = $"{Messages.StudyLeavesOutSurveys.With(surveys)} {finding}";
        }

        if (points is not [{ SitesLeftOut: > 0 } first, ..])
        {
            return finding;
        }

        var template = first.PeopleLeftOut > 0 ? Messages.StudyLeavesOutPeople : Messages.StudyLeavesOut;
        return $"{template.With(first.SitesLeftOut, first.PeopleLeftOut)} {finding}";
    }

    private static string Finding(StudyRequest request, IReadOnlyList<StudyPoint> points)
    {
        var flown = points.Where(point => point.BestMinutes is not null).ToList();
        if (flown.Count == 0)
        {
            return Messages.StudyNothingFlies;
        }

        var curve = LeadingCurve(flown);
        return request.Kind switch
        {
            StudyKind.Speed => SpeedGain(curve),
            StudyKind.Fleet => FirstToLast(Messages.StudyFleet, curve),
            StudyKind.Mix => FirstToLast(Messages.StudyMix, curve),
            StudyKind.Endurance => EnoughEndurance(curve),
            StudyKind.Deadline => FewestDrones(request.DeadlineMinutes, flown, curve[^1]),
            StudyKind.OneMore => OneMore(points[0], flown),
            StudyKind.Urgent => UrgentFirst(flown[0], flown[^1]),
            StudyKind.Algorithms => Ranking(Messages.StudyAlgorithms, flown),
            _ => Ranking(Messages.StudyGrowth, flown.FindAll(point => point.X == flown[^1].X)),
        };
    }

    public static string SeriesName(StudyPoint point) => point.Series.Length == 0 ? Messages.PresentMix : point.Series;

    private static object?[] Header(StudyKind kind) =>
        [
            "series",
            XColumn(kind),
            "fleet",
            "best_minutes",
            "mean_minutes",
            "worst_minutes",
            "deviation_minutes",
            "urgent_seen_minutes",
            "seconds",
            "proved_best",
            "unserved_sites",
        ];

    private static object?[] Row(StudyPoint point) =>
        [
            point.Series,
            point.X,
            point.Note,
            point.BestMinutes,
            point.MeanMinutes,
            point.WorstMinutes,
            point.DeviationMinutes,
            point.UrgentMinutes,
            point.Seconds,
            point.Proved,
            point.Unserved,
        ];

    private static string XColumn(StudyKind kind) =>
        kind switch
        {
            StudyKind.Speed => "speed_change_kmh",
            StudyKind.Endurance => "endurance_minutes",
            StudyKind.Growth => "sites",
            StudyKind.Algorithms or StudyKind.OneMore or StudyKind.Urgent => "row",
            _ => "drones",
        };

    /// <summary>Of the curves that reach farthest, the one that ends lowest speaks for the study.</summary>
    private static List<StudyPoint> LeadingCurve(List<StudyPoint> flown)
    {
        var curves = flown.GroupBy(point => point.Series).Select(curve => curve.ToList());
        return curves.OrderByDescending(curve => curve[^1].X).ThenBy(curve => curve[^1].BestMinutes).First();
    }

    private static string FirstToLast(string template, List<StudyPoint> curve)
    {
        var first = curve[0];
        var last = curve[^1];
        return template.With(first.X, first.BestMinutes, last.X, last.BestMinutes, last.Series);
    }

    /// <summary>A curve that a cap has flattened must not read as if speed did not matter.</summary>
    private static string SpeedGain(List<StudyPoint> curve)
    {
        var gain = FirstToLast(Messages.StudySpeed, curve);
        var capped = curve.Find(point => point.IsSpeedCapped);
        return capped is null ? gain : $"{gain} {Messages.StudySpeedCapped.With(capped.X)}";
    }

    private static string EnoughEndurance(List<StudyPoint> curve)
    {
        var longest = curve[^1];
        var enough = curve.First(point => point.BestMinutes <= longest.BestMinutes + NoticeableMinutes);
        return Messages.StudyEndurance.With(longest.Series, enough.X, longest.BestMinutes, longest.X);
    }

    private static string FewestDrones(double? deadline, List<StudyPoint> flown, StudyPoint largestFleet)
    {
        var inTime = flown.Where(point => point.BestMinutes <= deadline);
        var fewest = inTime.OrderBy(point => point.X).ThenBy(point => point.BestMinutes).FirstOrDefault();
        if (fewest is null)
        {
            return Messages.StudyDeadlineMissed.With(deadline, largestFleet.X, largestFleet.BestMinutes);
        }

        return Messages.StudyDeadlineMet.With(deadline, fewest.X, SeriesName(fewest), fewest.BestMinutes);
    }

    private static string OneMore(StudyPoint present, List<StudyPoint> flown)
    {
        var best = flown.MinBy(point => point.BestMinutes)!;
        if (present.BestMinutes is null)
        {
            return Messages.StudyOneMoreEnables.With(best.Series, best.BestMinutes);
        }

        if (present.BestMinutes - best.BestMinutes < NoticeableMinutes)
        {
            return Messages.StudyOneMoreUseless.With(present.BestMinutes);
        }

        return Messages.StudyOneMore.With(best.Series, present.BestMinutes, best.BestMinutes);
    }

    private static string UrgentFirst(StudyPoint byMakespan, StudyPoint urgentFirst)
    {
        if (urgentFirst.UrgentMinutes is null)
        {
            return Messages.StudyUrgentLeftOut;
        }

        var seenSooner = byMakespan.UrgentMinutes - urgentFirst.UrgentMinutes;
        var landsLater = urgentFirst.BestMinutes - byMakespan.BestMinutes;
        return Messages.StudyUrgent.With(seenSooner, landsLater);
    }

    private static string Ranking(string template, List<StudyPoint> points)
    {
        var best = points.MinBy(point => point.MeanMinutes)!;
        var worst = points.MaxBy(point => point.MeanMinutes)!;
        return template.With(best.Series, best.MeanMinutes, worst.Series, worst.MeanMinutes, best.X);
    }
}
