using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Runs;

/// <summary>A run as the API and the hub give it.</summary>
/// <param name="Plan">On the hub, it comes with the first update and whenever it changes.</param>
internal sealed record RunUpdate(
    string Id,
    string ScenarioId,
    int Revision,
    string Status,
    long Iterations,
    double Seconds,
    double? MakespanMinutes,
    double? LowerBoundMinutes,
    string? PlanId,
    [property: JsonConverter(typeof(RunUpdate.VerbatimJson))] JsonElement? Plan
)
{
    private static readonly ConditionalWeakTable<CheckedPlan, Lazy<JsonElement>> PlanFiles = [];

    public static RunUpdate Of(RunState run, bool withPlan) =>
        new(
            run.Id,
            run.ScenarioId,
            run.Revision,
            run.Status.ToString().ToLowerInvariant(),
            run.Iterations,
            Math.Round(run.Seconds, 3),
            run.Plan?.MakespanMinutes,
            run.Plan?.LowerBoundMinutes,
            run.PlanId,
            withPlan && run.Plan is { } plan ? FileOf(plan) : null
        );

    /// <summary>Each plan is written out once, however many clients watch.</summary>
    private static JsonElement FileOf(CheckedPlan plan)
    {
        var file = PlanFiles.GetValue(plan, key => new Lazy<JsonElement>(() => Write(key)));
        return file.Value;
    }

    private static JsonElement Write(CheckedPlan plan)
    {
        // Serialising it again drops the file's line breaks and indents.
        using var file = JsonDocument.Parse(PlanFile.Write(plan));
        return JsonSerializer.SerializeToElement(file);
    }

    /// <summary>Copies the bytes. The usual converter would write the plan token by token for each client.</summary>
    internal sealed class VerbatimJson : JsonConverter<JsonElement>
    {
        public override JsonElement Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => JsonElement.ParseValue(ref reader);

        public override void Write(Utf8JsonWriter writer, JsonElement value, JsonSerializerOptions options) =>
            writer.WriteRawValue(JsonMarshal.GetRawUtf8Value(value), skipInputValidation: true);
    }
}
