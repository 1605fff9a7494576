using System.Text.Json.Nodes;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Scenarios;

/// <summary>A three-way merge, field by field. It serves both two people editing at once, and undo after another's edit.</summary>
internal static class ScenarioMerge
{
    public static Scenario Merge(Scenario seen, Scenario mine, Scenario theirs) =>
        ReferenceEquals(seen, theirs)
            ? mine
            : ScenarioFile.Parse(
                Merge(ScenarioFile.ToJson(seen), ScenarioFile.ToJson(mine), ScenarioFile.ToJson(theirs), "")!
                    .ToJsonString()
            );

    /// <summary>Whether a plan for one is as good as ever for the other: they differ at most in the scenario's name.</summary>
    public static bool PlanAlike(Scenario a, Scenario b) =>
        ReferenceEquals(a, b)
        || (
            a.Sites.SequenceEqual(b.Sites)
            && JsonNode.DeepEquals(
                ScenarioFile.ToJson(a with { Name = "", Sites = [] }),
                ScenarioFile.ToJson(b with { Name = "", Sites = [] })
            )
        );

    private static JsonNode? Merge(JsonNode? seen, JsonNode? mine, JsonNode? theirs, string where)
    {
        if (JsonNode.DeepEquals(seen, mine))
        {
            return theirs?.DeepClone();
        }

        if (JsonNode.DeepEquals(seen, theirs) || JsonNode.DeepEquals(mine, theirs))
        {
            return mine?.DeepClone();
        }

        if ((seen, mine, theirs) is (JsonObject s, JsonObject m, JsonObject t))
        {
            return JsonText.Record(
                t.Select(field => field.Key)
                    .Union(m.Select(field => field.Key))
                    .Select(name => (name, Merge(s[name], m[name], t[name], $"{where} {name}")))
            );
        }

        return (ById(seen), ById(mine), ById(theirs)) is ({ } before, { } own, { } other)
            ? MergeRecords(before, own, other, where)
            : throw new RefusedException(Refusal.Conflict, Text.EditConflict.With(where.Trim()));
    }

    private static JsonArray MergeRecords(
        OrderedDictionary<string, JsonNode> seen,
        OrderedDictionary<string, JsonNode> mine,
        OrderedDictionary<string, JsonNode> theirs,
        string where
    )
    {
        // A record that undo brings back returns to its place, since a drone's place decides its colour.
        var ids = theirs.Keys.ToList();
        foreach (var id in mine.Keys.Where(id => !theirs.ContainsKey(id)))
        {
            ids.Insert(Math.Min(mine.IndexOf(id), ids.Count), id);
        }

        return
        [
            .. ids.Select(id =>
                    Merge(
                        seen.GetValueOrDefault(id),
                        mine.GetValueOrDefault(id),
                        theirs.GetValueOrDefault(id),
                        $"{where} {id}"
                    )
                )
                .Where(record => record is not null),
        ];
    }

    /// <summary>Null unless the node is a list of records. The file leaves an empty list of zones out.</summary>
    private static OrderedDictionary<string, JsonNode>? ById(JsonNode? node) =>
        node switch
        {
            null => [],
            JsonArray list when list.All(item => item?["id"] is not null) => new(
                list.Select(item => KeyValuePair.Create((string)item!["id"]!, item))
            ),
            _ => null,
        };
}
