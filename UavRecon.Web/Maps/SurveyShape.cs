namespace UavRecon.Web.Maps;

/// <param name="StopId">What selects it.</param>
/// <param name="LaneMetres">Null for a line.</param>
/// <param name="Corners">Each as its latitude and longitude.</param>
internal sealed record SurveyShape(
    string Id,
    string StopId,
    string Label,
    double? LaneMetres,
    IReadOnlyList<double[]> Corners
)
{
    public bool LooksLike(SurveyShape other) =>
        (Id, Label, LaneMetres) == (other.Id, other.Label, other.LaneMetres)
        && Corners.SelectMany(corner => corner).SequenceEqual(other.Corners.SelectMany(corner => corner));
}
