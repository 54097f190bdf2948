using System.Text.Json;

namespace Ante.Cli;

internal static class Terminal
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { IgnoreReadOnlyProperties = true };
    private static readonly JsonSerializerOptions IndentedJson = new(Json) { WriteIndented = true };

    /// <summary>Standard output, buffered unless somebody is watching it.</summary>
    public static StreamWriter OpenOutput() =>
        new(Console.OpenStandardOutput(), bufferSize: 1 << 16) { AutoFlush = !Console.IsOutputRedirected, NewLine = "\n" };

    public static void WriteJson<T>(T value) => Console.WriteLine(ToJson(value, isIndented: false));

    public static string ToJson<T>(T value, bool isIndented) => JsonSerializer.Serialize(value, isIndented ? IndentedJson : Json);
}
