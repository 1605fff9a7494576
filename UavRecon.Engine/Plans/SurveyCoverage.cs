using NetTopologySuite.Geometries;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;

namespace UavRecon.Engine.Plans;

/// <summary>How much of a survey a plan covers. Sizes are in km², or for a line in km.</summary>
public sealed class SurveyCoverage
{
    internal SurveyCoverage(SurveyGround ground, Geometry uncovered, UnservedCause? cause, IReadOnlyList<Leg> legs)
    {
        Ground = ground;
        UncoveredShape = uncovered;
        Cause = cause;
        Km = legs.Sum(leg => leg.StretchKm);
        Pictures = legs.Sum(leg => Survey.PicturesAlong(leg.StretchKm));
        DoneMinute = legs.Max(leg => (double?)leg.DoneMinute);
    }

    public Survey Survey => Ground.Survey;

    /// <summary>Without what a re-plan found flown already.</summary>
    public double Size => Ground.SizeOf(Ground.ToFly);

    public double UncoveredSize => Ground.SizeOf(UncoveredShape);

    public IReadOnlyList<SurveyPatch> Uncovered => field ??= Ground.PatchesOf(UncoveredShape);

    public bool IsComplete => Cause is null;

    /// <summary>Null if all is covered. Zones are named only if nothing else is the matter.</summary>
    public UnservedCause? Cause { get; }

    /// <summary>Of its stretches, without the turns.</summary>
    public double Km { get; }

    public int Pictures { get; }

    /// <summary>When its last stretch ends; null if it has none.</summary>
    public double? DoneMinute { get; }

    /// <summary>How much is left uncovered and why, in the reader's language; null if nothing is.</summary>
    public string? Reason
    {
        get
        {
            if (Cause is not { } cause)
            {
                return null;
            }

            var left = Messages.SurveyUncovered.With(InWords(UncoveredSize), InWords(Size));
            return $"{left} {Messages.ResourceManager.GetString($"Uncovered{cause}", null)}";
        }
    }

    internal SurveyGround Ground { get; }

    internal Geometry UncoveredShape { get; }

    internal bool CoversAllOf(SurveyCoverage other) =>
        !Ground.PiecesOf(UncoveredShape.Less(other.UncoveredShape.Grown(SurveyGround.ToleranceKm))).Any();

    /// <summary>A small gap must never read as none.</summary>
    private string InWords(double size)
    {
        if (Survey.IsLine)
        {
            return size < 1 ? "{0:0} m".With(1000 * size) : "{0:0.0#} km".With(size);
        }

        return size < 0.01 ? "{0:0} m²".With(1e6 * size) : "{0:0.0#} km²".With(size);
    }
}
