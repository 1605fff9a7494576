using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace UavRecon.Web.Storage;

/// <summary>What the log says that someone did. The store keeps these names.</summary>
internal enum LogAction
{
    Created,
    Edited,
    Deleted,
    Restored,
    StartedRun,
    StoppedRun,
    SavedPlan,
    Commented,
    Approved,
    AskedForChanges,
    Published,
    StartedMission,
    Reported,
    Withdrew,
    EndedMission,
    IssuedKey,
    RevokedKey,
    AddedAccount,
    ChangedRole,
    ChangedPassword,
    RemovedAccount,
    MadePilotLink,
    RevokedPilotLink,
    AddedTerrain,
    RemovedTerrain,
    ChangedTerrain,
    PlacedPhotos,
    SetPhotosAside,
}

/// <summary>Who did what, and when. Triggers in the store refuse to change or delete a row.</summary>
[Index(nameof(ScenarioId))]
internal sealed class LogRow
{
    public long Id { get; init; }

    public DateTime At { get; init; } = DateTime.UtcNow;

    public required string Who { get; init; }

    [Column("Deed")]
    public required LogAction Action { get; init; }

    public string? ScenarioId { get; init; }

    public required string Detail { get; init; }
}
