namespace UavRecon.Web.Maps;

/// <param name="Corners">Each as its latitude and longitude.</param>
internal sealed record ZoneShape(string Id, string Label, IReadOnlyList<double[]> Corners);
