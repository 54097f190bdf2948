using Ante.Market.Listing;
using Ante.Scripts.Parsing;

namespace Ante.Reports.Comparing;

/// <summary>Class settings as a script spells them. As words they can be merged and dropped with no list of them.</summary>
internal sealed class SettingWords
{
    private readonly string[] words;

    private SettingWords(IEnumerable<string> words) => this.words = [.. words];

    public static SettingWords None { get; } = new([]);

    public bool IsEmpty => words.Length == 0;

    public MarketModel? Model => ValueOf("model") is { } model ? Vocabulary.Parse<MarketModel>(model) : null;

    public ClassKind? Kind => ValueOf("kind") is { } kind ? Vocabulary.Parse<ClassKind>(kind) : null;

    public static SettingWords Parse(string text) =>
        new(text.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The other's values stand where both name a setting.</summary>
    public SettingWords Under(SettingWords other) => new(Without(other).words.Concat(other.words));

    public SettingWords Without(SettingWords other) => new(words.Where(word => other.ValueOf(NameIn(word)) is null));

    public SettingWords ThatSuit(MarketModel model, ClassKind kind) =>
        new(words.Where(word => SettingScopes.Applies(NameIn(word), model, kind)));

    public ReadOnlySpan<byte> ToListing(string className) => Encoded(ClassLine.Parse(new Words($"{className} {this}")));

    public ReadOnlySpan<byte> ToChange(string className) => Encoded(ClassLine.ParseChange(new Words($"{className} {this}")));

    public override string ToString() => string.Join(' ', words);

    private static Span<byte> Encoded(Encode classLine) => classLine([], _ => default);

    private static string NameIn(string word) => word.Split('=')[0];

    private string? ValueOf(string setting) => Array.Find(words, word => NameIn(word) == setting)?.Split('=')[1];
}
