using System.Text.Json;

namespace Ante.Scripts;

/// <summary>Scripts spell the schema's names in lower case with hyphens: <c>BrokerDealer</c> is <c>broker-dealer</c>.</summary>
internal static class Vocabulary
{
    public static string Word<T>(this T value)
        where T : struct, Enum => Table<T>.Words.GetValueOrDefault(value) ?? value.ToString();

    public static T? Parse<T>(string word)
        where T : struct, Enum => Table<T>.Values.TryGetValue(word, out var value) ? value : null;

    public static string All<T>()
        where T : struct, Enum => string.Join(", ", Table<T>.Words.Values);

    private static class Table<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Words =
            Enum.GetValues<T>().ToDictionary(value => value, value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));

        public static readonly Dictionary<string, T> Values =
            Words.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);
    }
}
