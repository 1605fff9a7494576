namespace UavRecon.Web.Plans;

/// <summary>
/// One line of a sortie as people read it: the leg to a site or a center, or all the stretches of one survey that
/// are flown in a row.
/// </summary>
internal sealed record LegGroup(IReadOnlyList<Leg> Legs)
{
    public Leg First => Legs[0];

    public Leg Last => Legs[^1];

    /// <summary>Null for a site or a center.</summary>
    public Survey? Survey => (First.To as Stretch)?.Survey;

    public IEnumerable<Stretch> Stretches => Legs.Select(leg => leg.To).OfType<Stretch>();

    /// <summary>The stop, or where its first stretch begins.</summary>
    public TrackPoint Arrival => Survey is null ? First.Track[^1] : First.StretchTrack[0];

    /// <summary>With the flight there, and the turns.</summary>
    public double Km => Legs.Sum(leg => leg.Km);

    public int Pictures => Legs.Sum(leg => Survey?.PicturesAlong(leg.StretchKm) ?? 0);

    /// <summary>How much of its survey it flies.</summary>
    public string Extent => SurveyWords.Extent(Survey!, Legs.Count, Legs.Sum(leg => leg.StretchKm));

    public string Words => Survey is null ? PlanWords.Visit(First) : Text.SurveyWithExtent.With(Survey.Label, Extent);

    public static List<LegGroup> AllOf(Sortie sortie)
    {
        var groups = new List<List<Leg>>();
        foreach (var leg in sortie.Legs)
        {
            var goesOn = groups.Count > 0 && leg.To is Stretch && leg.To.Id == leg.From.Id;
            if (!goesOn)
            {
                groups.Add([]);
            }

            groups[^1].Add(leg);
        }

        return groups.ConvertAll(legs => new LegGroup(legs));
    }

    public static List<LegGroup> SurveysOf(Sortie sortie) => AllOf(sortie).FindAll(group => group.Survey is not null);
}
