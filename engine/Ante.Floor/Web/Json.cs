using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ante.Floor.Web;

/// <summary>The page's JSON: a price is its digits in quotes, a time is milliseconds, and a choice is its word in scripts.</summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false),
            new Written<Price>((json, price) => json.WriteStringValue(price.ToString())),
            new Written<Timestamp>((json, time) => json.WriteNumberValue(time.Milliseconds)),
            new Written<SeriesId>((json, series) => json.WriteNumberValue(series.Value)),
        },
    };

    /// <exception cref="InputException">It is not what the page sends.</exception>
    public static async Task<T> Read<T>(HttpRequest request)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(request.Body, Options) ?? throw new JsonException("it is null");
        }
        catch (JsonException problem)
        {
            throw new InputException($"the request is not the JSON that is expected: {problem.Message}");
        }
    }

    private sealed class Written<T>(Action<Utf8JsonWriter, T> write) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("The page sends commands as a script's words.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(writer, value);
    }
}
