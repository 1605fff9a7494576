using System.Text.Json;
using System.Text.Json.Nodes;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats;

/// <summary>The fields of a "finding" event.</summary>
internal static class FindingJson
{
    public static Finding Read(JsonRecord record, Coordinates coordinates) =>
        ReadPlace(record, coordinates) with
        {
            PeopleFound = record.Whole("peopleFound", required: false),
            Damage = (Damage?)record.Choice("damage", NamesOf<Damage>(), required: false),
            Access = (GroundAccess?)record.Choice("access", NamesOf<GroundAccess>(), required: false),
            Note = record.Text("note", required: false),
            LookAgain = record.Flag("lookAgain"),
            Photo = record.Text("photo", required: false),
        };

    public static (string, JsonNode?)[] FieldsOf(Finding finding, Coordinates coordinates) =>
        [
            finding.Survey is null ? ("site", finding.Site) : ("survey", finding.Survey),
            .. finding is { Survey: not null, Position: { } at } ? ScenarioWriter.FieldsOf(at, coordinates) : [],
            ("peopleFound", finding.PeopleFound),
            ("damage", NameOf(finding.Damage)),
            ("access", NameOf(finding.Access)),
            ("note", finding.Note),
            ("lookAgain", finding.LookAgain ? true : null),
            ("photo", finding.Photo),
        ];

    private static Finding ReadPlace(JsonRecord record, Coordinates coordinates)
    {
        if (!record.Has("survey"))
        {
            return new Finding(record.Text("site") ?? "");
        }

        string[] fields = coordinates == Coordinates.Wgs84 ? ["lat", "lon"] : ["x", "y"];
        return new Finding(Survey.StopPrefix + record.Text("survey"))
        {
            Position = fields.Any(record.Has) ? ScenarioReader.ReadPosition(record, coordinates) : null,
        };
    }

    private static string[] NamesOf<T>()
        where T : struct, Enum => [.. Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName)];

    private static string? NameOf(Enum? value) =>
        value is null ? null : JsonNamingPolicy.CamelCase.ConvertName(value.ToString());
}
