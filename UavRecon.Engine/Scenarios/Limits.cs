namespace UavRecon.Engine.Scenarios;

/// <summary>Bounds far above real use, which keep memory and time in hand. docs/formats.md lists them.</summary>
public static class Limits
{
    public const int Sites = 10_000;
    public const int SharesOfOneSite = 200;

    /// <summary>Whole inspections and shares together.</summary>
    public const int Visits = 12_000;
    public const int Centers = 200;
    public const int Models = 30;
    public const int Drones = 500;
    public const int ZoneCorners = 2_000;
    public const int Surveys = 200;

    /// <summary>This and the next two are for all surveys together.</summary>
    public const int SurveyCorners = 10_000;
    public const int Lanes = 2_000;
    public const double SurveyKm = 5_000;
    public const int IdLength = 64;
    public const int NameLength = 200;
    public const int FileBytes = 32 * 1024 * 1024;
    internal const int JsonDepth = 32;
    public const double LocalKm = 100_000;
    public const double Minutes = 1_000_000;
    public const double RunSeconds = 3_600;
    public const double LowestMetres = 5;
    public const double HighestMetres = 500;
}
