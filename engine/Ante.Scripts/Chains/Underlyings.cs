using System.Text.RegularExpressions;
using Ante.Scripts.Chains.Tables;

namespace Ante.Scripts.Chains;

/// <summary>What chain files leave unsaid: which roots share an underlying, and what kind of thing it is.</summary>
internal static partial class Underlyings
{
    // A prefix alone proves nothing: SPXW is an option on SPX, but SPXL is a fund of its own.
    private static readonly Dictionary<string, string> IndexOfRoot = new()
    {
        ["SPXW"] = "SPX",
        ["SPXPM"] = "SPX",
        ["SPXQ"] = "SPX",
        ["NDXP"] = "NDX",
        ["RUTW"] = "RUT",
        ["RUTQ"] = "RUT",
        ["VIXW"] = "VIX",
        ["DJXW"] = "DJX",
    };

    private static readonly HashSet<string> Indexes =
        ["DJX", "MNX", "MRUT", "MXEA", "MXEF", "NDX", "OEX", "RUI", "RUT", "SOX", "SPX", "VIX", "XAU", "XEO", "XND", "XSP"];

    private static readonly HashSet<string> Funds =
    [
        "DIA", "EEM", "EFA", "EWZ", "FXI", "GDX", "GLD", "HYG", "IVV", "IWM", "LQD", "MDY", "QQQ", "SLV", "SMH", "SPY",
        "TLT", "USO", "VOO", "VTI", "XLB", "XLE", "XLF", "XLI", "XLK", "XLP", "XLU", "XLV", "XLY",
    ];

    /// <summary>A digit ends the root of a contract that was adjusted for a split or merger, as in XYZ1.</summary>
    public static string ClassName(string root)
    {
        var unadjusted = root is [.., >= 'A' and <= 'Z', >= '1' and <= '9'] ? root[..^1] : root;
        return IndexOfRoot.GetValueOrDefault(unadjusted, unadjusted);
    }

    /// <summary>Funds are tried before indexes in a description, since so many are named for one.</summary>
    public static ClassKind Kind(string name, string description) =>
        Indexes.Contains(name) ? ClassKind.Index
        : Funds.Contains(name) || FundWord().IsMatch(description) ? ClassKind.Etf
        : IndexWord().IsMatch(description) ? ClassKind.Index
        : ClassKind.Equity;

    /// <summary>Cboe's titles have <c>Last: 658.05</c>, or in older files the price in the cell after <c>XYZ (Its Name)</c>.</summary>
    public static decimal? PriceInTitles(Table table, EntryReader reader) => table.Titles
        .Select(title => title.Split(table.Header.Separator))
        .SelectMany(cells => cells is [[.., ')'], var price, ..] ? [price] : cells.Select(cell => LastPrice().Match(cell).Groups[1].Value))
        .Select(reader.Hint)
        .FirstOrDefault(price => price is not null);

    [GeneratedRegex(@"^Last:\s*(.+)$", RegexOptions.IgnoreCase)]
    private static partial Regex LastPrice();

    [GeneratedRegex(@"\b(ETF|ETN|fund)\b", RegexOptions.IgnoreCase)]
    private static partial Regex FundWord();

    [GeneratedRegex(@"\bindex\b", RegexOptions.IgnoreCase)]
    private static partial Regex IndexWord();
}
