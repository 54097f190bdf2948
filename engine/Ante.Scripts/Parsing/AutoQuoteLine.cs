using System.Globalization;
using Ante.AutoQuote.Inputs;
using Ante.AutoQuote.Pricing;

namespace Ante.Scripts.Parsing;

/// <summary>A participant's word to his auto-quote in one class. It is no command: the market only ever sees quotes.</summary>
internal abstract record AutoQuoteStatement(string Sender, string ClassName) : Statement;

/// <param name="Change">Makes the new inputs from the present ones.</param>
internal sealed record SetAutoQuote(string Sender, string ClassName, Func<QuoteInputs, QuoteInputs> Change)
    : AutoQuoteStatement(Sender, ClassName);

internal sealed record StopAutoQuote(string Sender, string ClassName) : AutoQuoteStatement(Sender, ClassName);

/// <param name="Series">Null for all that are quoted by hand.</param>
internal sealed record ReleaseSeries(string Sender, string ClassName, string? Series) : AutoQuoteStatement(Sender, ClassName);

/// <summary>Reads <c>SPEC auto-quote XYZ vol=0.3 ...</c>, whose settings are also the flags of <c>ante auto-quote</c>.</summary>
internal static class AutoQuoteLine
{
    public const string Verb = "auto-quote";

    private const string Names = "vol, skew, rate, yield, dividend, expected, exercise, width, size or underlying";
    private const int UsualMonths = 3;
    private const NumberStyles PlainNumber = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    public static AutoQuoteStatement Parse(string sender, Words words)
    {
        var className = words.NextClass().ToString();
        if (words.Skip("off"))
            return new StopAutoQuote(sender, className);
        if (words.Skip("release"))
            return new ReleaseSeries(sender, className, words.AreDone ? null : words.Next("the series"));

        var settings = new List<(string Name, string Value)>();
        do
        {
            var word = words.Next("a setting such as vol=0.30, or off or release,");
            settings.Add(word.Split('=') is [var name, var value]
                ? (name, value)
                : throw Values.Expected("a setting such as vol=0.30", word));
        }
        while (!words.AreDone);
        return new SetAutoQuote(sender, className, Settings(settings));
    }

    /// <summary>Only their form is checked here. Their ranges are <see cref="QuoteInputs.Problem"/>'s.</summary>
    /// <exception cref="FormatException">One is unknown, is given twice or cannot be read.</exception>
    public static Func<QuoteInputs, QuoteInputs> Settings(IEnumerable<(string Name, string Value)> settings)
    {
        var changes = settings
            .GroupBy(setting => setting.Name.ToLowerInvariant(), setting => setting.Value)
            .Select(named => named.Key == "dividend" ? Declare([.. named])
                : named.Count() == 1 ? Setting(named.Key, named.Single())
                : throw new FormatException($"{Values.Quoted(named.Key)} is given twice"))
            .ToList();
        return inputs => changes.Aggregate(inputs, (changed, change) => change(changed));
    }

    private static Func<QuoteInputs, QuoteInputs> Setting(string name, string word) => name switch
    {
        "vol" => With(Number(word, "a vol such as 0.30"), (inputs, vol) => inputs with { Vol = vol }),
        "skew" => With(Number(word, "a skew such as -0.1"), (inputs, skew) => inputs with { Skew = skew }),
        "rate" => With(Number(word, "a rate such as 0.04"), (inputs, rate) => inputs with { Rate = rate }),
        "yield" => With(Number(word, "a yield such as 0.02"), (inputs, yield) => inputs with { Yield = yield }),
        "width" => With(Number(word, "a width such as 0.20"), (inputs, width) => inputs with { Width = width }),
        "underlying" => With(Number(word, "a price such as 101.25"), (inputs, price) => inputs with { Underlying = price }),
        "size" => With(Values.Count(word), (inputs, size) => inputs with { Size = size }),
        "exercise" => With(Values.Choice<Exercise>(word, "an exercise"), (inputs, exercise) => inputs with { Exercise = exercise }),
        "expected" => With(Expected(word), (inputs, expected) => inputs with { Dividends = inputs.Dividends with { Expected = expected } }),
        _ => throw Values.Expected($"a setting ({Names})", name),
    };

    private static Func<QuoteInputs, QuoteInputs> Declare(string[] words) => With(
        words is [var only] && IsNone(only) ? [] : Array.ConvertAll(words, Dividend),
        (inputs, declared) => inputs with { Dividends = inputs.Dividends with { Declared = declared } });

    /// <summary>The value is read now, so that a bad line is refused before any is run.</summary>
    private static Func<QuoteInputs, QuoteInputs> With<T>(T value, Func<QuoteInputs, T, QuoteInputs> set) => inputs => set(inputs, value);

    private static ExpectedDividend? Expected(string word) => IsNone(word) ? null
        : word.Split('/') is [var first, var months] ? new ExpectedDividend(Dividend(first), Values.Count(months, "the months between"))
        : new ExpectedDividend(Dividend(word), UsualMonths);

    private static Dividend Dividend(string word) => word.Split(':') is [var date, var amount]
        ? new Dividend(Values.Date(date), Number(amount, "a dividend such as 0.50"))
        : throw Values.Expected("an ex-date and an amount such as 2029-02-09:0.50", word);

    private static bool IsNone(string word) => word.Equals("none", StringComparison.OrdinalIgnoreCase);

    private static double Number(string word, string what) =>
        double.TryParse(Values.WithPoint(word), PlainNumber, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : throw Values.Expected(what, word);
}
