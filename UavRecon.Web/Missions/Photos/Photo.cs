using UavRecon.Web.Storage;

namespace UavRecon.Web.Missions.Photos;

/// <summary>A picture as pages show it.</summary>
public sealed class Photo
{
    // The camera's zone is not known, and no zone is a day from UTC.
    private static readonly TimeSpan MostClockOffset = TimeSpan.FromDays(1);

    internal Photo(PhotoRow row, bool isReviewed)
    {
        Row = row;
        IsReviewed = isReviewed;
    }

    public string Id => Row.Id;

    public string Name => Row.Name;

    public bool IsReviewed { get; }

    /// <summary>As from a card that was not wiped after an exercise.</summary>
    public bool IsOlderThanMission => Row.TakenAt < Row.MissionStartedAt - MostClockOffset;

    public string Original => $"{Links.PhotoFiles(Row.ScenarioId)}/{Id}";

    public string Preview => $"{Original}/preview";

    public string Thumbnail => $"{Original}/thumbnail";

    internal PhotoRow Row { get; }
}
