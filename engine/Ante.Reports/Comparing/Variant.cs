using Ante.Scripts.Parsing;

namespace Ante.Reports.Comparing;

/// <summary>Class settings that are laid over those of every class in a flow. With none, it is the flow as recorded.</summary>
internal sealed class Variant
{
    public const int MostCompared = 16;

    private const int MaxLength = 1000;
    private const string AsRecorded = "as-recorded";

    private Variant(SettingWords settings) => Settings = settings;

    public static IReadOnlyList<Variant> Models { get; } =
        [.. Enum.GetValues<MarketModel>().Select(model => Parse($"model={model.Word()}"))];

    public SettingWords Settings { get; }

    public string Name => Settings.IsEmpty ? AsRecorded : Settings.ToString();

    /// <exception cref="InputException">It is not a list of class settings.</exception>
    public static Variant Parse(string text)
    {
        if (text.Trim().Equals(AsRecorded, StringComparison.OrdinalIgnoreCase))
            return new Variant(SettingWords.None);

        try
        {
            if (text.Length > MaxLength)
                throw new FormatException($"a variant has at most {MaxLength:N0} characters");
            if (text.Contains('#') || string.IsNullOrWhiteSpace(text))
                throw Values.Expected("setting=value", text);
            ClassLine.Parse(new Words($"X {text}"));
            return new Variant(SettingWords.Parse(text));
        }
        catch (FormatException problem)
        {
            throw new InputException($"variant {Values.Quoted(text)}: {problem.Message}");
        }
    }

    /// <summary>Each named variant with each combination of the values to vary. With neither, the models.</summary>
    /// <param name="varied">Each is like <c>take-size=0,10,25</c>.</param>
    /// <exception cref="InputException">One cannot be read, two are the same, or there are too many.</exception>
    public static IReadOnlyList<Variant> Combine(IReadOnlyList<string> named, IReadOnlyList<string> varied)
    {
        if (named.Count + varied.Count == 0)
            return Models;

        var variants = Few(named.DefaultIfEmpty(AsRecorded).Select(Parse));
        foreach (var choices in varied)
            variants = Few(from variant in variants from choice in Choices(choices) select Parse($"{variant.Settings} {choice}".Trim()));
        return variants.CountBy(variant => variant.Name).FirstOrDefault(each => each.Value > 1).Key is { } twice
            ? throw new InputException($"variant {Values.Quoted(twice)} is given twice")
            : variants;
    }

    public InputException Fault(string cause) => new($"variant {Values.Quoted(Name)}: {cause}");

    /// <summary>A table has commas of its own, so slashes may part the values instead.</summary>
    private static IEnumerable<string> Choices(string text) => text.Split('=') is [var setting, var values]
        ? values.Split(values.Contains('/') ? '/' : ',', StringSplitOptions.TrimEntries).Select(value => $"{setting}={value}")
        : throw new InputException($"--vary must be a setting and its values, such as take-size=0,10,25, not {Values.Quoted(text)}");

    private static List<Variant> Few(IEnumerable<Variant> variants) =>
        variants.Take(MostCompared + 1).ToList() is { Count: <= MostCompared } few
            ? few
            : throw new InputException($"at most {MostCompared} variants can be compared at once");
}
