using UavRecon.Engine.Replanning;
using UavRecon.Engine.Surveys;
using Paths = System.Collections.Generic.IEnumerable<System.Collections.Generic.IReadOnlyList<UavRecon.Engine.Scenarios.Position>>;

namespace UavRecon.Web.Maps;

/// <summary>What is drawn on one survey's ground. js/types.d.ts holds the other side.</summary>
/// <param name="Open">The ground that nothing will cover.</param>
internal sealed record SurveyShading(string Id, IReadOnlyList<SurveyPatch> Open)
{
    /// <summary>Those of a preview. A plan's own are drawn with its routes.</summary>
    private Paths Lanes { get; init; } = [];

    private Paths Confirmed { get; init; } = [];

    private Paths Due { get; init; } = [];

    private Paths Picked { get; init; } = [];

    public static SurveyShading Of(Survey survey, SurveyPreview preview) =>
        new(survey.Id, preview.AtZones) { Lanes = preview.Lanes };

    public static SurveyShading Of(SurveyCoverage coverage) =>
        new(coverage.Survey.Id, coverage.IsComplete ? [] : coverage.Uncovered);

    public static SurveyShading Of(SurveyStatus status, ClickedStretch? clicked)
    {
        Paths PathsThatAre(SiteState state) =>
            status.Parts.Where(part => part.State == state).Select(part => part.Path);

        return new SurveyShading(status.Survey.Id, status.Open)
        {
            Confirmed = PathsThatAre(SiteState.Confirmed),
            Due = PathsThatAre(SiteState.Due),
            Picked = clicked?.Survey.Id == status.Survey.Id ? [clicked.Part.Path] : [],
        };
    }

    /// <summary>Changes when any position does.</summary>
    public int Fingerprint()
    {
        var hash = new HashCode();
        foreach (var paths in new[] { Lanes, Confirmed, Due, Picked, Open.SelectMany(RingsOf) })
        {
            hash.Add(paths.Count());
            foreach (var position in paths.SelectMany(path => path))
            {
                hash.Add(position);
            }
        }

        return hash.ToHashCode();
    }

    public object OnMap(MapShapes shapes)
    {
        IEnumerable<IEnumerable<double[]>> Placed(Paths paths) => paths.Select(path => path.Select(shapes.LatLon));

        return new
        {
            Id,
            Lanes = Placed(Lanes),
            Confirmed = Placed(Confirmed),
            Due = Placed(Due),
            Picked = Placed(Picked),
            Open = Placed(Open.SelectMany(RingsOf)),
        };
    }

    private static Paths RingsOf(SurveyPatch patch) => patch.Holes.Prepend(patch.Outline);
}
