using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace UavRecon.Web.Storage.Migrations
{
    /// <inheritdoc />
    public partial class MissionLog : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "FromPlanId",
                table: "Reports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "PressId",
                table: "Reports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "WithdrawnAt",
                table: "Reports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "WithdrawnBy",
                table: "Reports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "MissionPlans",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ScenarioId = table.Column<string>(type: "TEXT", nullable: false),
                    MissionStartedAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    PlanId = table.Column<string>(type: "TEXT", nullable: false),
                    Minute = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MissionPlans", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "PilotLinks",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    ScenarioId = table.Column<string>(type: "TEXT", nullable: false),
                    MissionStartedAt = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Drone = table.Column<string>(type: "TEXT", nullable: false),
                    RevokedAt = table.Column<DateTime>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PilotLinks", x => x.Id);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Reports_PressId",
                table: "Reports",
                column: "PressId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_MissionPlans_ScenarioId",
                table: "MissionPlans",
                column: "ScenarioId");

            migrationBuilder.CreateIndex(
                name: "IX_PilotLinks_ScenarioId",
                table: "PilotLinks",
                column: "ScenarioId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "MissionPlans");

            migrationBuilder.DropTable(
                name: "PilotLinks");

            migrationBuilder.DropIndex(
                name: "IX_Reports_PressId",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "FromPlanId",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "PressId",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "WithdrawnAt",
                table: "Reports");

            migrationBuilder.DropColumn(
                name: "WithdrawnBy",
                table: "Reports");
        }
    }
}
