using UavRecon.Engine.Formats;

namespace UavRecon.Engine.Studies;

/// <summary>A study's points as a table, and as one sentence drawn from the figures.</summary>
public static class StudyReport
{
    public static string Csv(StudyKind kind, IEnumerable<StudyPoint> points) =>
        CsvText.Write([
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
            ],
            .. points.Select(point =>
                (object?[])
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
                    ]
            ),
        ]);

    public static string Sentence(StudyRequest request, IReadOnlyList<StudyPoint> points)
    {
        var flown = points.Where(point => point.BestMinutes is not null).ToList();
        if (flown.Count == 0)
        {
            return Messages.StudyNothingFlies;
        }

        // The curve that ends lowest speaks for the study.
        var leader = flown
            .GroupBy(point => point.Series)
            .MinBy(curve => (-curve.Last().X, curve.Last().BestMinutes))!
            .ToList();
        var (first, last) = (leader[0], leader[^1]);
        return request.Kind switch
        {
            StudyKind.Speed => Messages.StudySpeed.With(first.X, first.BestMinutes, last.X, last.BestMinutes),
            StudyKind.Fleet => Messages.StudyFleet.With(
                first.X,
                first.BestMinutes,
                last.X,
                last.BestMinutes,
                last.Series
            ),
            StudyKind.Mix => Messages.StudyMix.With(first.X, first.BestMinutes, last.X, last.BestMinutes),
            StudyKind.Endurance => Messages.StudyEndurance.With(
                last.Series,
                leader.First(point => point.BestMinutes <= last.BestMinutes + 0.05).X,
                last.BestMinutes,
                last.X
            ),
            StudyKind.Deadline => flown
                .Where(point => point.BestMinutes <= request.DeadlineMinutes)
                .MinBy(point => (point.X, point.BestMinutes))
                is { } fewest
                ? Messages.StudyDeadlineMet.With(
                    request.DeadlineMinutes,
                    fewest.X,
                    SeriesName(fewest),
                    fewest.BestMinutes
                )
                : Messages.StudyDeadlineMissed.With(request.DeadlineMinutes, last.X, last.BestMinutes),
            StudyKind.OneMore => OneMore(points[0], flown.MinBy(point => point.BestMinutes)!),
            StudyKind.Urgent => Messages.StudyUrgent.With(
                flown[0].UrgentMinutes - flown[^1].UrgentMinutes,
                flown[^1].BestMinutes - flown[0].BestMinutes
            ),
            StudyKind.Algorithms => Ranking(Messages.StudyAlgorithms, flown),
            _ => Ranking(Messages.StudyGrowth, [.. flown.Where(point => point.X == flown[^1].X)]),
        };
    }

    public static string SeriesName(StudyPoint point) => point.Series.Length == 0 ? Messages.PresentMix : point.Series;

    private static string XColumn(StudyKind kind) =>
        kind switch
        {
            StudyKind.Speed => "speed_change_kmh",
            StudyKind.Endurance => "endurance_minutes",
            StudyKind.Growth => "sites",
            StudyKind.Algorithms or StudyKind.OneMore or StudyKind.Urgent => "row",
            _ => "drones",
        };

    private static string OneMore(StudyPoint present, StudyPoint best) =>
        present.BestMinutes is null ? Messages.StudyOneMoreEnables.With(best.Series, best.BestMinutes)
        : present.BestMinutes - best.BestMinutes < 0.05 ? Messages.StudyOneMoreUseless.With(present.BestMinutes)
        : Messages.StudyOneMore.With(best.Series, present.BestMinutes, best.BestMinutes);

    private static string Ranking(string template, List<StudyPoint> points)
    {
        var (best, worst) = (points.MinBy(point => point.MeanMinutes)!, points.MaxBy(point => point.MeanMinutes)!);
        return template.With(best.Series, best.MeanMinutes, worst.Series, worst.MeanMinutes, best.X);
    }
}
