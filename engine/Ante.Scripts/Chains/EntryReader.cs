using Ante.Scripts.Chains.Cells;
using Ante.Scripts.Chains.Tables;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Chains;

/// <summary>Reads the values in a table's rows, by the conventions that the table as a whole shows.</summary>
internal sealed class EntryReader
{
    private readonly Convention<decimal> numbers;
    private readonly Convention<DateOnly> dates = Dates.Convention();

    public EntryReader(Table table)
    {
        numbers = Numbers.Convention(isCommaSeparated: table.Header.Separator == ',');
        foreach (var row in table.Rows)
        {
            foreach (var cell in (ReadOnlySpan<string>)[row.Strike, row.Bid, row.Offer, row.BidSize, row.OfferSize])
                numbers.Observe(cell);
            dates.Observe(row.Date);
            dates.Observe(row.Expiry, meaning: Symbols.Parse(row.Symbol)?.Terms.Expiry);
        }
    }

    public Entry Read(Row row)
    {
        var contract = Symbols.Parse(row.Symbol) ?? FromTerms(row);
        return new Entry(
            row.Line,
            contract with { Vol = (double?)Hint(row.Vol.TrimEnd('%')) / (row.Vol.EndsWith('%') ? 100 : 1) },
            Underlyings.ClassName(Symbols.Ticker(row.Underlying) ?? contract.Root),
            new EntrySide(Amount(row.Bid, "a bid such as 2.05"), Size(row.BidSize)),
            new EntrySide(Amount(row.Offer, "an offer such as 2.20"), Size(row.OfferSize)),
            Cell.IsMissing(row.Date) || Dates.IsTimeAlone(row.Date) ? null : Date(row.Date),
            Hint(row.UnderlyingPrice));
    }

    /// <summary>A number above zero that listing can do without, so that one which cannot be read is no error.</summary>
    public decimal? Hint(string cell) => numbers.TryRead(cell) is { } number and > 0 ? Numbers.WithoutNoise(number) : null;

    public DateOnly Date(string text) => dates.Read(text, "a date such as 2030-01-17");

    private Contract FromTerms(Row row)
    {
        var root = Symbols.Ticker(row.Root) ?? Symbols.Ticker(row.Underlying);
        if (!row.HasTerms || (root is null && row.Symbol != ""))
            throw Values.Expected("an OCC symbol such as XYZ300118C00050000", row.Symbol);

        return Symbols.Compose(
            root ?? throw Values.Expected("a root such as XYZ", row.Root == "" ? row.Underlying : row.Root),
            dates.Read(row.Expiry, "an expiry such as 2030-01-18"),
            IsCall(row.Type),
            Numbers.WithoutNoise(numbers.Read(row.Strike, "a strike such as 52.50")));
    }

    private static bool IsCall(string type) => type.ToLowerInvariant() switch
    {
        "c" or "call" or "calls" => true,
        "p" or "put" or "puts" => false,
        _ => throw Values.Expected("call or put", type),
    };

    private decimal Amount(string cell, string what) =>
        Cell.IsMissing(cell) ? 0 : Numbers.WithoutNoise(numbers.Read(cell, what));

    private decimal Size(string cell) => Amount(cell, "a size such as 20") is var size && decimal.IsInteger(size)
        ? size
        : throw Values.Expected("a whole size such as 20", cell);
}
