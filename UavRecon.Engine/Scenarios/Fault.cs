namespace UavRecon.Engine.Scenarios;

/// <summary>
/// One thing wrong with an input: the record (such as <c>sites[3]</c>), its field, and what to do about it.
/// </summary>
public sealed record Fault(string Record, string Field, string Message)
{
    /// <summary>The record's id, where it has one, since that is what people search their file for.</summary>
    public string? RecordId { get; init; }

    public override string ToString()
    {
        var where = string.Join('.', new[] { Record, Field }.Where(part => part.Length > 0));
        var id = string.IsNullOrEmpty(RecordId) ? "" : $" (id \"{RecordId.Excerpt()}\")";
        return where.Length == 0 ? Message : $"{where}{id}: {Message}";
    }
}

/// <summary>Input that cannot be used, with every fault found in it.</summary>
public sealed class BadInputException(IReadOnlyList<Fault> faults) : Exception(string.Join('\n', faults))
{
    public BadInputException(string message)
        : this([new Fault("", "", message)]) { }

    public IReadOnlyList<Fault> Faults { get; } = faults;

    public static void ThrowIfAny(IReadOnlyList<Fault> faults)
    {
        if (faults.Count > 0)
        {
            throw new BadInputException(faults);
        }
    }
}
