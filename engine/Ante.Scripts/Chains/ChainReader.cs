using Ante.Market;
using Ante.Scripts.Chains.Tables;

namespace Ante.Scripts.Chains;

/// <summary>Reads a vendor's option chain. Each contract in it is quoted, or is the subject of a note.</summary>
internal static class ChainReader
{
    /// <exception cref="InputException">A line cannot be read, or the file holds nothing to list.</exception>
    public static Chain Read(TextSource source)
    {
        var report = new Report(source.Name);
        var table = Table.Read(source, report);
        var reader = new EntryReader(table);
        var entries = table.Rows.ConvertAll(row => report.At(row.Line, () => reader.Read(row)));
        var day = ChainDay.Choose(entries, table.Titles, reader, report);
        var classes = Classes(Listable(entries, day, report), table, reader, report);
        if (classes.Count == 0)
            throw report.Error($"every contract expired before the trading day, {day:O}");
        return new Chain(day, classes, report.Lines(Summary(classes, entries.Count, day)));
    }

    /// <summary>Of several rows for one contract, the one with the latest date stands, and of those the first.</summary>
    private static IEnumerable<Entry> Listable(List<Entry> entries, DateOnly day, Report report)
    {
        var standing = new Dictionary<string, Entry>(entries.Count);
        foreach (var entry in entries.OrderByDescending(entry => entry.Date))
            standing.TryAdd(entry.Contract.Symbol, entry);

        foreach (var entry in entries)
        {
            var (symbol, expiry) = (entry.Contract.Symbol, entry.Contract.Terms.Expiry);
            if (expiry < day)
                report.Note(entry.Line, $"{symbol} is left out: it expired on {expiry:O}");
            else if (!ReferenceEquals(standing[symbol], entry))
                report.Note(entry.Line, $"{symbol} is left out here: it is a duplicate of line {standing[symbol].Line}");
            else
                yield return entry;
        }
    }

    private static List<ChainClass> Classes(IEnumerable<Entry> entries, Table table, EntryReader reader, Report report)
    {
        var groups = entries.GroupBy(entry => entry.ClassName).ToList();
        if (groups.ElementAtOrDefault(MarketLimits.MaxClasses) is { } excess)
            throw report.Error(excess.First().Line, $"a chain has at most {MarketLimits.MaxClasses:N0} classes");

        // With several underlyings there is no telling which one a title describes.
        var description = groups.Count == 1 ? string.Join(' ', table.Titles.Select(title => title.Text)) : "";
        return groups.ConvertAll(group =>
        {
            var contracts = group.Select(entry => Quotes.Quote(entry, report)).ToList();
            return new ChainClass(group.Key, Underlyings.Kind(group.Key, description), Quotes.TicksFor(contracts), contracts)
            {
                Underlying = group.Where(entry => entry.Underlying is not null).MaxBy(entry => entry.Date)?.Underlying
                    ?? (groups.Count == 1 ? Underlyings.PriceInTitles(table, reader) : null),
            };
        });
    }

    private static string Summary(List<ChainClass> classes, int rows, DateOnly day)
    {
        var listed = classes.Sum(each => each.Contracts.Count);
        var quoted = classes.Sum(each => each.Contracts.Count(contract => contract.IsQuoted));
        var where = classes is [var only] ? only.Name : $"{classes.Count:N0} classes";
        return $"{listed:N0} series in {where} on {day:O}: {quoted:N0} quoted, {listed - quoted:N0} not quoted"
            + (rows > listed ? $"; {rows - listed:N0} more left out" : "");
    }
}
