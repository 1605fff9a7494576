using UavRecon.Engine.Plans;
using UavRecon.Engine.Solving;

namespace UavRecon.Engine.Studies;

/// <summary>One solved point, over all its seeds.</summary>
/// <param name="Series">A model or algorithm, or empty for the scenario's own mix.</param>
/// <param name="X">What the study varies, such as the number of drones.</param>
/// <param name="Note">In a study of mixes, the fleet in words.</param>
public sealed record StudyPoint(string Series, double X, string Note)
{
    /// <summary>The best last landing; null where the point cannot be flown in full.</summary>
    public double? BestMinutes { get; init; }

    public double? MeanMinutes { get; init; }

    public double? WorstMinutes { get; init; }

    public double? DeviationMinutes { get; init; }

    /// <summary>When the best plan has seen every urgent site; null if the study leaves one out.</summary>
    public double? UrgentMinutes { get; init; }

    /// <summary>The mean time of one run.</summary>
    public double Seconds { get; init; }

    public bool Proved { get; init; }

    public int Unserved { get; init; }

    /// <summary>Surveys that its fleet cannot cover. Ground at a no-fly zone does not count.</summary>
    public int SurveysUnfinished { get; init; }

    /// <summary>Surveys that the present fleet cannot cover. The whole study leaves them out.</summary>
    public int SurveysLeftOut { get; init; }

    /// <summary>Sites that the present fleet cannot reach. The whole study leaves them out.</summary>
    public int SitesLeftOut { get; init; }

    public long PeopleLeftOut { get; init; }

    /// <summary>Whether a mission format or an autopilot holds some drone below its model's speed.</summary>
    public bool IsSpeedCapped { get; init; }

    /// <summary>How the best run improved, where algorithms are compared.</summary>
    public IReadOnlyList<CurvePoint> Curve { get; init; } = [];
}

/// <summary>
/// A point as it is finished, with its best plan if it has any, and the share of the study that is now done.
/// </summary>
public sealed record StudyStep(StudyPoint Point, CheckedPlan? Plan, double Done);
