namespace UavRecon.Web.Common;

/// <summary>Values as people read them.</summary>
internal static class Display
{
    // Keeps a whole number that arithmetic has left a hair short from being rounded down.
    private const double RoundingSlack = 1e-6;

    public static string Minutes(double minutes) => Text.MinutesValue.With(minutes);

    public static string Percent(double percent) => $"{Math.Floor(percent + RoundingSlack).Invariant("0")}%";

    public static string Number(double value) => value.Invariant("0.######");

    /// <summary>The id comes first, since in a real list many sites share a long name, and a row cuts it short.</summary>
    public static string IdAndName(ScenarioRecord record) =>
        record.Label == record.Id ? record.Id : $"{record.Id} · {record.Label}";

    /// <summary>From the mission's start: 12:30, and after an hour 1:02:30.</summary>
    public static string Clock(double minutes)
    {
        var seconds = (long)Math.Round(Math.Max(0, minutes) * 60);
        if (seconds < 3_600)
        {
            return "{0}:{1:00}".With(seconds / 60, seconds % 60);
        }

        return "{0}:{1:00}:{2:00}".With(seconds / 3_600, seconds / 60 % 60, seconds % 60);
    }

    /// <summary>"3 s", and from a minute and a half, "2 min".</summary>
    public static string Age(double seconds) =>
        seconds < 90 ? Text.AgeSeconds.With(Math.Floor(seconds)) : Text.AgeMinutes.With(Math.Round(seconds / 60));

    /// <summary>The resource named after the enum and its value, such as RoleAdmin.</summary>
    public static string NameOf<T>(T value, string suffix = "")
        where T : struct, Enum
    {
        var key = $"{typeof(T).Name}{value}{suffix}";
        return Text.ResourceManager.GetString(key, null) ?? value.ToString();
    }

    /// <summary>Every value of the enum, for a drop-down list.</summary>
    public static IEnumerable<(string Value, string Label)> Choices<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(value => (value.ToString(), NameOf(value)));
}
