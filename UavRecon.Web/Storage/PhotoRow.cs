using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

/// <summary>A picture in one mission. Its file never changes, and other missions may share that.</summary>
[Index(nameof(ScenarioId), nameof(MissionStartedAt), nameof(Hash), IsUnique = true)]
internal sealed class PhotoRow
{
    public string Id { get; init; } = Store.NewId();

    public required string ScenarioId { get; init; }

    public required DateTime MissionStartedAt { get; init; }

    /// <summary>The SHA-256 of its content, which is also its name in the data folder.</summary>
    public required string Hash { get; init; }

    /// <summary>Told by its content, whatever its name says.</summary>
    public required bool IsPng { get; init; }

    /// <summary>As the sender had it.</summary>
    public required string Name { get; init; }

    public required long Bytes { get; init; }

    public required string Who { get; init; }

    /// <summary>When it arrived, on the mission's clock.</summary>
    public required double Minute { get; init; }

    /// <summary>By the camera's clock, whose zone is not known.</summary>
    public DateTime? TakenAt { get; init; }

    /// <summary>Of the camera.</summary>
    public double? Lat { get; init; }

    public double? Lon { get; init; }

    /// <summary>The id of the site that it shows, or the stop id of the survey.</summary>
    public string? Site { get; set; }

    /// <summary>Who chose its site, or set it aside. Null if its position did.</summary>
    public string? PlacedBy { get; set; }

    /// <summary>Someone has said that it shows no site.</summary>
    public bool IsSetAside { get; set; }

    /// <summary>The site nearest to the camera, and how far that is.</summary>
    public string? NearestSite { get; set; }

    public double? NearestMetres { get; set; }

    /// <summary>
    /// The minute of the finding that was recorded over it. If that is withdrawn, it is unreviewed again.
    /// </summary>
    public double? ReviewedMinute { get; set; }

    /// <param name="site">Null sets it aside.</param>
    public void PlaceByHand(string? site, string who)
    {
        // A finding at another site says nothing of this one.
        if (site != Site)
        {
            ReviewedMinute = null;
        }

        Site = site;
        IsSetAside = site is null;
        PlacedBy = who;
    }
}
