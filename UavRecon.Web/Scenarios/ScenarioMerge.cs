using System.Text.Json.Nodes;
using UavRecon.Engine.Formats;
using RecordsById = System.Collections.Generic.OrderedDictionary<string, System.Text.Json.Nodes.JsonNode>;

namespace UavRecon.Web.Scenarios;

/// <summary>A three-way merge, field by field: for two people editing at once, and undo after another's edit.</summary>
internal static class ScenarioMerge
{
    /// <summary>Makes the change from <paramref name="seen"/> to <paramref name="mine"/> in theirs.</summary>
    /// <exception cref="RefusedException">Both have changed the same field.</exception>
    public static Scenario Merge(Scenario seen, Scenario mine, Scenario theirs)
    {
        if (ReferenceEquals(seen, theirs))
        {
            return mine;
        }

        var merged = MergeNode(ToJson(seen), ToJson(mine), ToJson(theirs), "");
        return ScenarioFile.Parse(merged!.ToJsonString());
    }

    /// <summary>
    /// Whether a plan for one is as good as ever for the other: they differ at most in name and telemetry ids.
    /// </summary>
    public static bool PlanAlike(Scenario a, Scenario b)
    {
        if (ReferenceEquals(a, b))
        {
            return true;
        }

        if (a.Terrain?.Id != b.Terrain?.Id)
        {
            return false;
        }

        // The sites are most of a scenario, and compare faster as records than as JSON.
        if (!a.Sites.SequenceEqual(b.Sites))
        {
            return false;
        }

        return JsonNode.DeepEquals(RestOf(a), RestOf(b));

        static JsonNode? RestOf(Scenario scenario)
        {
            var drones = scenario.Drones.Select(drone => drone with { TelemetryId = null });
            return ToJson(scenario with { Name = "", Sites = [], Drones = [.. drones] });
        }
    }

    private static JsonNode? ToJson(Scenario scenario) => JsonNode.Parse(ScenarioFile.Write(scenario));

    /// <summary>Null, given or returned, stands for a field or record that is not there.</summary>
    /// <param name="path">Names the node in a refusal.</param>
    private static JsonNode? MergeNode(JsonNode? seen, JsonNode? mine, JsonNode? theirs, string path)
    {
        if (JsonNode.DeepEquals(seen, mine))
        {
            return theirs?.DeepClone();
        }

        if (JsonNode.DeepEquals(seen, theirs) || JsonNode.DeepEquals(mine, theirs))
        {
            return mine?.DeepClone();
        }

        if (seen is JsonObject seenFields && mine is JsonObject myFields && theirs is JsonObject theirFields)
        {
            return MergeFields(seenFields, myFields, theirFields, path);
        }

        var seenRecords = AsRecords(seen);
        var myRecords = AsRecords(mine);
        var theirRecords = AsRecords(theirs);
        if (seenRecords is null || myRecords is null || theirRecords is null)
        {
            throw new RefusedException(Refusal.Conflict, Text.EditConflict.With(path.Trim()));
        }

        return MergeRecords(seenRecords, myRecords, theirRecords, path);
    }

    private static JsonObject MergeFields(JsonObject seen, JsonObject mine, JsonObject theirs, string path)
    {
        var merged = new JsonObject();
        var names = theirs.Concat(mine).Select(field => field.Key).Distinct();
        foreach (var name in names)
        {
            var value = MergeNode(seen[name], mine[name], theirs[name], $"{path} {name}");
            if (value is not null)
            {
                merged[name] = value;
            }
        }

        return merged;
    }

    private static JsonArray MergeRecords(RecordsById seen, RecordsById mine, RecordsById theirs, string path)
    {
        // A record that undo brings back returns to its place, since a drone's place decides its colour.
        var ids = theirs.Keys.ToList();
        foreach (var id in mine.Keys.Where(id => !theirs.ContainsKey(id)))
        {
            ids.Insert(Math.Min(mine.IndexOf(id), ids.Count), id);
        }

        var merged = new JsonArray();
        foreach (var id in ids)
        {
            var record = MergeNode(
                seen.GetValueOrDefault(id),
                mine.GetValueOrDefault(id),
                theirs.GetValueOrDefault(id),
                $"{path} {id}"
            );
            if (record is not null)
            {
                merged.Add(record);
            }
        }

        return merged;
    }

    /// <summary>Null unless the node is a list of records.</summary>
    private static RecordsById? AsRecords(JsonNode? node)
    {
        // The file leaves an empty list of zones out.
        if (node is null)
        {
            return [];
        }

        if (node is not JsonArray list || list.Any(item => item?["id"] is null))
        {
            return null;
        }

        var records = new RecordsById();
        foreach (var record in list)
        {
            records.Add((string)record!["id"]!, record);
        }

        return records;
    }
}
