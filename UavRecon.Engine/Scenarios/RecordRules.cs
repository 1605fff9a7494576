namespace UavRecon.Engine.Scenarios;

/// <summary>Checks the fields of one record, and adds what is wrong to a shared list.</summary>
internal readonly struct RecordRules(List<Fault> faults, string record, string? id = null)
{
    public void Fail(string field, string message) => faults.Add(new Fault(record, field, message) { RecordId = id });

    public void Between(string field, double value, double least, double most)
    {
        if (!(value >= least && value <= most))
        {
            Fail(field, Messages.MustBeBetween.With(least, most, value));
        }
    }

    public void Positive(string field, double value, double most)
    {
        // The floor keeps quotients finite.
        if (!(value >= 1e-6 && value <= most))
        {
            Fail(field, Messages.MustBePositive.With(most, value));
        }
    }

    public void Whole(string field, double value)
    {
        if (!double.IsInteger(value))
        {
            Fail(field, Messages.MustBeWhole.With(value));
        }
    }

    public void ShortText(string field, string? text, int most)
    {
        if (text?.Length > most)
        {
            Fail(field, Messages.TextTooLong.With(most, text.Length));
        }
    }

    public void AtMost(string field, int count, int most)
    {
        if (count > most)
        {
            Fail(field, Messages.TooMany.With(most, count));
        }
    }

    public void Locate(Coordinates coordinates, Position position)
    {
        if (coordinates == Coordinates.Wgs84)
        {
            Between("lat", position.Y, -90, 90);
            Between("lon", position.X, -180, 180);
        }
        else
        {
            Between("x", position.X, -Limits.LocalKm, Limits.LocalKm);
            Between("y", position.Y, -Limits.LocalKm, Limits.LocalKm);
        }
    }
}
