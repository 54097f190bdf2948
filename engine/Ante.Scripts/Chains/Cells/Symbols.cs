using System.Globalization;
using System.Text.RegularExpressions;
using Ante.Market.Listing;

namespace Ante.Scripts.Chains.Cells;

/// <summary>
/// Vendors' names for contracts and underlyings. They are the only text of a file that reaches a script, and nothing but
/// capitals, digits and full stops gets through.
/// </summary>
internal static partial class Symbols
{
    private const string Strike = @"(?<strike>(0|[1-9][0-9]{0,4})(\.[0-9]{1,3})?)";
    private const int Months = 12;

    /// <summary>The contract, not yet quoted, or null if the cell is no option symbol.</summary>
    public static Contract? Parse(string cell)
    {
        var text = cell.ToUpperInvariant();
        if (Occ().Match(text) is { Success: true, Groups: var occ })
            return Checked($"{occ["root"]}{occ["terms"]}{Thousandths(occ)}");
        if (OldCboe().Match(text) is not { Success: true, Groups: var old })
            return null;

        // A to L are the calls' months, and M to X the puts'.
        var (type, month) = Math.DivRem(old["month"].ValueSpan[0] - 'A', Months);
        return Checked($"{old["root"]}{old["year"]}{month + 1:00}{old["day"]}{"CP"[type]}{Thousandths(old)}");
    }

    /// <summary>A share class's mark is no part of a root: the options on XYZ.B are XYZB's.</summary>
    public static Contract Compose(string ticker, DateOnly expiry, bool isCall, decimal strike)
    {
        var root = ticker.Replace(".", "");
        if (root.Length > OccSymbol.MaxRootLength)
            throw new FormatException($"the root {root} is longer than {OccSymbol.MaxRootLength} characters");
        if (strike is <= 0 or >= 100_000 || !decimal.IsInteger(strike * 1000))
            throw new FormatException($"a strike is 0.001 to 99,999.999, with up to three decimals, not {strike}");
        return Checked($"{root}{expiry:yyMMdd}{(isCall ? 'C' : 'P')}{strike * 1000:00000000}")!;
    }

    /// <summary>A root or underlying without a vendor's marks, as in <c>^SPX</c>. Null if it is neither.</summary>
    public static string? Ticker(string cell) =>
        TickerPattern().Match(cell.ToUpperInvariant()) is { Success: true, Groups: var parts }
            ? parts["name"].Value + (parts["class"].Success ? $".{parts["class"]}" : "")
            : null;

    private static Contract? Checked(string symbol) =>
        OccSymbol.Parse(new SeriesName(symbol)) is { } terms ? new Contract(symbol, terms, default, default) : null;

    private static string Thousandths(GroupCollection parts) => parts["strike"] is { Success: true } strike
        ? $"{decimal.Parse(strike.ValueSpan, CultureInfo.InvariantCulture) * 1000:00000000}"
        : parts["thousandths"].Value;

    // Brokers' screens shorten the strike: .XYZ300118C52.5.
    [GeneratedRegex(
        $@"^([A-Z]{{1,4}}:|[-+.])?(?<root>[A-Z0-9][A-Z0-9.]{{0,5}}?)[\s_]*"
            + $"(?<terms>[0-9]{{6}}[CP])((?<thousandths>[0-9]{{8}})|{Strike})$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Occ();

    // As in "30 Jan 52.50 (XYZ3018A52.5-E)", where E is the exchange.
    [GeneratedRegex(
        $@"\((?<root>[A-Z][A-Z0-9]{{0,5}})(?<year>[0-9]{{2}})(?<day>[0-9]{{2}})(?<month>[A-X]){Strike}(-[A-Z0-9]{{1,2}})?\)$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex OldCboe();

    [GeneratedRegex(@"^(I:|[$^._])?(?<name>[A-Z][A-Z0-9]{0,5})(\.X|\.US|[-./ ](?<class>[A-Z]))?$")]
    private static partial Regex TickerPattern();
}
