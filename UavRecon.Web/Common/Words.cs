using UavRecon.Engine.Formats.Import;

namespace UavRecon.Web.Common;

/// <summary>Values as people read and type them.</summary>
internal static class Words
{
    public static string Minutes(double minutes) => Text.MinutesValue.With(minutes);

    public static string Percent(double percent) => $"{Math.Floor(percent + 1e-6).Invariant("0")}%";

    public static string Number(double value) => value.Invariant("0.######");

    /// <summary>Minutes and seconds from the mission's start.</summary>
    public static string Clock(double minutes)
    {
        var seconds = (long)Math.Round(Math.Max(0, minutes) * 60);
        return "{0}:{1:00}".With(seconds / 60, seconds % 60);
    }

    /// <summary>The resource named after the enum and its value, such as RoleAdmin.</summary>
    public static string Of<T>(T value, string suffix = "")
        where T : struct, Enum =>
        Text.ResourceManager.GetString($"{typeof(T).Name}{value}{suffix}", null) ?? value.ToString();

    public static IEnumerable<(string Value, string Label)> Choices<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(value => (value.ToString(), Of(value)));

    /// <summary>Takes a decimal comma and full-width digits too. "1,234" could mean either thing, and is refused.</summary>
    public static double ParseNumber(string typed)
    {
        var plain = Cells.Plain(typed).Replace('。', '.');
        var unclear = plain.Split(',') is [{ Length: > 0 and <= 3 } and not "0", { Length: 3 }];
        return !unclear && Cells.Number(plain) is { } value ? value : throw new BadInputException(Text.TypeANumber);
    }

    public static int ParseWhole(string typed) =>
        ParseNumber(typed) is var value && double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw new BadInputException(Text.TypeAWholeNumber);

    public static string? OrNull(string typed) => string.IsNullOrWhiteSpace(typed) ? null : typed.Trim();

    public static string Required(string typed, int most)
    {
        var text = OrNull(typed) ?? throw new BadInputException(Messages.MustNotBeEmpty);
        return text.Length <= most ? text : throw new BadInputException(Messages.TextTooLong.With(most, text.Length));
    }

    /// <summary>Runs an action, and returns what to tell the user if it is refused.</summary>
    public static string? FaultOf(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (BadInputException bad)
        {
            return string.Join(' ', bad.Faults.Take(3).Select(fault => fault.Message));
        }
        catch (RefusedException refused)
        {
            return refused.Message;
        }
    }
}
