using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using UavRecon.Engine.Formats;

namespace UavRecon.Web.Runs;

/// <summary>A run as the API and the hub give it. On the hub, <paramref name="Plan"/> comes with the first update and whenever it changes.</summary>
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
    // Each plan is written out once, however many clients watch.
    private static readonly ConditionalWeakTable<CheckedPlan, Lazy<JsonElement>> Files = [];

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
            withPlan && run.Plan is { } plan
                ? Files.GetValue(plan, key => new(() => JsonSerializer.SerializeToElement(PlanFile.ToJson(key)))).Value
                : null
        );

    /// <summary>Copies the bytes. The usual converter would write the plan out token by token for each client.</summary>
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
