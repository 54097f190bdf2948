using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Ante.Scripts.Chains.Cells;

namespace Ante.Scripts.Parsing;

/// <summary>
/// Reads the values in a script. A number that is well formed but cannot go on the wire becomes the largest that can, since
/// refusing it is the market's job.
/// </summary>
internal static partial class Values
{
    private const string AnyDate = "a date from 2000 to 2099, such as 2030-01-17";

    private static readonly TimeSpan LongestDuration = TimeSpan.FromDays(366);

    public static string Quoted(string word) => $"\"{(word.Length > 40 ? word[..40] + "..." : word)}\"";

    public static int Count(string word, string what = "a size")
    {
        if (!Integer().IsMatch(word))
            throw Expected($"{what}, a whole number{(Grouped().IsMatch(word) ? " with no commas" : "")}", word);
        return int.TryParse(word, CultureInfo.InvariantCulture, out var count) && count != int.MinValue ? count : int.MaxValue;
    }

    /// <summary>A number with a point for its decimal comma, if it has one.</summary>
    /// <exception cref="FormatException">The comma could as well mark thousands.</exception>
    public static string WithPoint(string word) => !DecimalComma().IsMatch(word) ? word
        : !Grouped().IsMatch(word) ? word.Replace(',', '.')
        : throw new FormatException($"{Quoted(word)} could be {word.Replace(",", "")} or {word.Replace(',', '.')}: write one of those");

    public static Price Price(string written)
    {
        var word = WithPoint(written);
        if (!Number().IsMatch(word))
            throw Expected("a price such as 2.05", word);
        if (word.Split('.') is [_, var decimals] && decimals.TrimEnd('0').Length > 4)
            return new Price(int.MaxValue);
        return decimal.TryParse(word, CultureInfo.InvariantCulture, out var dollars) && Codecs.Price.TryFromDollars(dollars, out var price)
            ? price
            : new Price(int.MaxValue);
    }

    public static Price? PriceOrNone(string word) => word == "-" ? null : Price(word);

    public static (int Size, Price? Price) QuoteSide(string word) => word == "-" ? (0, null)
        : word.Split('@') is [var size, var price] ? (Count(size), Price(price))
        : throw Expected("a side such as 20@2.05, or -", word);

    public static (int Size, Price? Price) OrderTerms(string word) => word.Split('@') is [var size, var price]
        ? (Count(size), price.Equals("market", StringComparison.OrdinalIgnoreCase) ? null : Price(price))
        : throw Expected("a size and price such as 10@2.05 or 10@market", word);

    public static TimeSpan Duration(string word)
    {
        if (DurationPattern().Match(word) is not { Success: true } match)
            throw Expected("a duration such as 500ms, 5s or 2m", word);

        var unit = match.Groups[2].Value.ToLowerInvariant() switch
        {
            "ms" => TimeSpan.TicksPerMillisecond,
            "s" => TimeSpan.TicksPerSecond,
            _ => TimeSpan.TicksPerMinute,
        };
        var number = WithPoint(match.Groups[1].Value);
        return decimal.TryParse(number, CultureInfo.InvariantCulture, out var count) && count <= LongestDuration.Ticks / unit
            ? new TimeSpan((long)(count * unit))
            : throw new FormatException($"{Quoted(word)} is longer than 366 days");
    }

    public static TimeOnly TimeOfDay(string word) =>
        TimeOnly.TryParseExact(word, ["H:mm:ss.FFFFFFF", "H:mm"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            ? time
            : throw Expected("a time such as 16:02:00", word);

    public static DateOnly Date(string word) =>
        Dates.IsWhole(word) ? Dates.Convention().Read(word, AnyDate) : throw Expected(AnyDate, word);

    public static DateTime DateAndTime(string word) => BeforeTime().Split(word) is [var date, var time]
        ? Date(date).ToDateTime(TimeOfDay(time))
        : throw Expected("a date and time such as 2029-01-02T09:30", word);

    /// <summary>A time of day, with or without its date.</summary>
    public static WaitUntil Moment(string word) =>
        (word.Contains('-') || BeforeTime().IsMatch(word)) && DateAndTime(word) is var (date, time)
            ? new WaitUntil(date, time)
            : new WaitUntil(null, TimeOfDay(word));

    public static T Choice<T>(string word, string what)
        where T : struct, Enum => Vocabulary.Parse<T>(word) ?? throw Expected($"{what} ({Vocabulary.All<T>()})", word);

    /// <summary>1 for the first word and 0 for the second, as the wire has it.</summary>
    public static byte Switch(string word, string on = "on", string off = "off") =>
        word == on ? (byte)1 : word == off ? (byte)0 : throw Expected($"{on} or {off}", word);

    public static (int Size, Price Price) SizeAndLimit(string word) =>
        word.Split('@') is [var size, var price] ? (Count(size), Price(price)) : throw Expected("a size and price such as 10@2.05", word);

    /// <summary>A trade's number, a link's, or a seed.</summary>
    public static long Serial(string word, string what) =>
        long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : throw Expected(what, word);

    public static (MemberName Owner, OrderId Id) OwnedOrder(string word) =>
        word.Split('/', 2) is [var owner, var id] ? (MemberName(owner), OrderId(id)) : throw Expected("an order such as F1/o1", word);

    public static OrderId OrderId(string word) => new(Fitting(word, Codecs.OrderId.MaxLength, "an order's id"));

    public static MemberName MemberName(string word) => new(Fitting(word, Codecs.MemberName.MaxLength, "a member's name"));

    public static ClassName ClassName(string word) => new(Fitting(word.ToUpperInvariant(), Codecs.ClassName.MaxLength, "a class's name"));

    public static SeriesName SeriesName(string word) => new(Fitting(word, Codecs.SeriesName.MaxLength, "a series' name"));

    public static Account Account(string word) => new(Fitting(word, Codecs.Account.MaxLength, "an account"));

    public static FormatException Expected(string what, string word) => new($"expected {what}, not {Quoted(word)}");

    private static string Fitting(string word, int maxLength, string what) => word.Length <= maxLength && Ascii.IsValid(word)
        ? word
        : throw Expected($"{what} of up to {maxLength} ASCII characters", word);

    [GeneratedRegex("^-?[0-9]+$")]
    private static partial Regex Integer();

    [GeneratedRegex(@"^-?([0-9]+\.?[0-9]*|\.[0-9]+)$")]
    private static partial Regex Number();

    [GeneratedRegex("^-?[0-9]+,[0-9]+$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex("^-?[1-9][0-9]{0,2}(,[0-9]{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex("(?<=[0-9])[Tt ]")]
    private static partial Regex BeforeTime();

    [GeneratedRegex(@"^([0-9]+(?:[.,][0-9]+)?)(ms|s|m)$", RegexOptions.IgnoreCase)]
    private static partial Regex DurationPattern();
}
