using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace UavRecon.Web.Storage.Migrations
{
    /// <inheritdoc />
    public partial class RevisionStretches : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "KeptEnd",
                table: "Revisions",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "KeptStart",
                table: "Revisions",
                type: "INTEGER",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "KeptEnd",
                table: "Revisions");

            migrationBuilder.DropColumn(
                name: "KeptStart",
                table: "Revisions");
        }
    }
}
