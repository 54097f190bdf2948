using System.Globalization;
using System.Text.RegularExpressions;

namespace Ante.Scripts.Chains.Cells;

/// <summary>Prices, strikes and sizes as spreadsheets write them. None is negative.</summary>
internal static partial class Numbers
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>Where the comma marks decimals, spreadsheets separate cells with something else.</summary>
    public static Convention<decimal> Convention(bool isCommaSeparated) => new(WithDecimalPoint, WithDecimalComma, Advice)
    {
        PresumesAmerican = isCommaSeparated,
    };

    /// <summary>
    /// More than four decimals are what a binary float made of the number. Many feeds hold single precision, whose error in
    /// 1234.56005859375 reaches the fourth decimal, so only its seven good digits are kept.
    /// </summary>
    public static decimal WithoutNoise(decimal number) => number < 100_000 && number != Math.Round(number, 4)
        ? decimal.Parse(Math.Round(number, 7).ToString("G7", Invariant), NumberStyles.Float, Invariant)
        : number;

    private static decimal? WithDecimalPoint(string cell) =>
        Number().Match(Currency().Replace(cell, "").Trim()) is { Success: true, Value: var number }
        && decimal.TryParse(GroupMark().Replace(number, ""), NumberStyles.Float, Invariant, out var value)
            ? value
            : null;

    private static decimal? WithDecimalComma(string cell) =>
        WithDecimalPoint(string.Concat(cell.Select(mark => mark switch { ',' => '.', '.' => ',', _ => mark })));

    private static string Advice(decimal first, decimal second) =>
        $"{first:0.###} or {second:0.###}: save the file with one decimal mark, two decimals and no thousands separators";

    [GeneratedRegex(@"^(US\$|USD|\p{Sc})|(US\$|USD|\p{Sc})$", RegexOptions.IgnoreCase)]
    private static partial Regex Currency();

    [GeneratedRegex(@"^\+?([1-9][0-9]{0,2}([,'\u2019\s][0-9]{3})+|[0-9]*)(\.[0-9]*)?([eE][+-]?[0-9]{1,3})?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"[,'\u2019\s]")]
    private static partial Regex GroupMark();
}
