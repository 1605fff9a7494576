namespace UavRecon.Engine.Surveys;

/// <summary>A part of a row or a path, from and to so many km along it.</summary>
internal readonly record struct KmSpan(double From, double To)
{
    public double Km => To - From;

    public bool Overlaps(KmSpan other) => From < other.To && other.From < To;

    public KmSpan Within(KmSpan other) => new(Math.Max(From, other.From), Math.Min(To, other.To));

    /// <summary>The parts that none of the others takes, in order, less any that is too short.</summary>
    public List<KmSpan> Less(IEnumerable<KmSpan> taken, double shortestKm)
    {
        var left = new List<KmSpan>();
        var from = From;
        foreach (var cut in taken.Where(Overlaps).OrderBy(cut => cut.From))
        {
            left.Add(new KmSpan(from, cut.From));
            from = Math.Max(from, cut.To);
        }

        left.Add(new KmSpan(from, To));
        return left.FindAll(span => span.Km >= shortestKm);
    }
}
