using System.Text.Json;

namespace Ante.Cli;

internal static class Terminal
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { IgnoreReadOnlyProperties = true };
    private static readonly JsonSerializerOptions IndentedJson = new(Json) { WriteIndented = true };

    /// <summary>The columns that a line may take. A pipe, or a terminal that does not say, has no limit.</summary>
    public static int Width => !Console.IsOutputRedirected && Console.WindowWidth is > 0 and var columns ? columns : int.MaxValue;

    /// <summary>A console on Windows has a code page of its own. Everything else gets UTF-8.</summary>
    private static System.Text.Encoding? Encoding =>
        OperatingSystem.IsWindows() && !Console.IsOutputRedirected ? Console.OutputEncoding : null;

    /// <summary>Standard output, for a command that does nothing but print.</summary>
    public static Stream OpenBytes() => new WatchedOutput(Console.OpenStandardOutput(), WatchedOutput.HasLostReader);

    /// <summary>The same as text, buffered unless somebody is watching it.</summary>
    public static StreamWriter OpenOutput() =>
        new(OpenBytes(), Encoding, bufferSize: 1 << 16) { AutoFlush = !Console.IsOutputRedirected, NewLine = "\n" };

    /// <summary>Standard output, for a command whose work must not stop halfway because nobody reads of it.</summary>
    public static StreamWriter OpenCommentary() => new(Console.OpenStandardOutput(), Encoding) { AutoFlush = true, NewLine = "\n" };

    public static void WriteJson<T>(T value) => Console.WriteLine(ToJson(value, isIndented: false));

    public static string ToJson<T>(T value, bool isIndented) => JsonSerializer.Serialize(value, isIndented ? IndentedJson : Json);
}
