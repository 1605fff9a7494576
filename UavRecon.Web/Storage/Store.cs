using System.Security.Cryptography;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace UavRecon.Web.Storage;

/// <summary>The tables. Times are UTC, as DateTime, since SQLite cannot order by DateTimeOffset.</summary>
internal sealed class Store(DbContextOptions<Store> options) : IdentityUserContext<Account>(options)
{
    public DbSet<ScenarioRow> Scenarios => Set<ScenarioRow>();

    public DbSet<RevisionRow> Revisions => Set<RevisionRow>();

    public DbSet<RunRow> Runs => Set<RunRow>();

    public DbSet<PlanRow> Plans => Set<PlanRow>();

    public DbSet<StudyRow> Studies => Set<StudyRow>();

    public DbSet<StudyPointRow> StudyPoints => Set<StudyPointRow>();

    public DbSet<CommentRow> Comments => Set<CommentRow>();

    public DbSet<ReportRow> Reports => Set<ReportRow>();

    public DbSet<MissionPlanRow> MissionPlans => Set<MissionPlanRow>();

    public DbSet<PilotLinkRow> PilotLinks => Set<PilotLinkRow>();

    public DbSet<PhotoRow> Photos => Set<PhotoRow>();

    public DbSet<TerrainFileRow> TerrainFiles => Set<TerrainFileRow>();

    public DbSet<KeyRow> Keys => Set<KeyRow>();

    public DbSet<LogRow> Log => Set<LogRow>();

    /// <summary>Short enough to read out over the radio, and free of letters that look alike.</summary>
    public static string NewId() => RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", 10);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
}

/// <summary>Lets "dotnet ef" make a store without starting the server.</summary>
internal sealed class StoreForMigrations : IDesignTimeDbContextFactory<Store>
{
    public Store CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<Store>().UseSqlite().Options);
}
