using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

internal sealed class ScenarioRow
{
    public string Id { get; init; } = Store.NewId();

    public string Name { get; set; } = "";

    public int Revision { get; set; }

    public int SiteCount { get; set; }

    public int DroneCount { get; set; }

    public DateTime UpdatedAt { get; set; }

    /// <summary>Deleting only hides a scenario, so that it can always be brought back.</summary>
    public DateTime? DeletedAt { get; set; }

    public string? PlanInForceId { get; set; }

    public DateTime? MissionStartedAt { get; set; }

    public bool WallShowsSearch { get; set; }

    /// <summary>Flight heights in metres by drone id, as JSON. Only older releases wrote them here.</summary>
    public string Heights { get; set; } = "{}";
}

[PrimaryKey(nameof(ScenarioId), nameof(Number))]
internal sealed class RevisionRow
{
    public required string ScenarioId { get; init; }

    public required int Number { get; init; }

    /// <summary>Gzipped: the scenario file, or the stretch of it between the kept bytes.</summary>
    public required byte[] File { get; init; }

    /// <summary>How many bytes at the start are those of the revision before. Null for a whole file.</summary>
    public int? KeptStart { get; init; }

    public int? KeptEnd { get; init; }

    /// <summary>Of the terrain under it; null for flat ground. See <see cref="TerrainFileRow"/>.</summary>
    public int? TerrainEdition { get; init; }
}
