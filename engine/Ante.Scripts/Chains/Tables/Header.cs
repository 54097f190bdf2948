namespace Ante.Scripts.Chains.Tables;

/// <summary>The line that names the columns, and the layout that it shows.</summary>
/// <param name="Names">Normalized, without the blank ones at the end.</param>
/// <param name="Contracts">One for each contract on a line.</param>
internal sealed record Header(int Line, char Separator, string[] Names, Columns[] Contracts)
{
    public const string Wanted =
        "bid and ask, with an option symbol (contractSymbol, symbol, or Calls and Puts) or root, expiry, strike and type";

    public bool IsComplete => Contracts.All(columns => columns.NamesContract);

    /// <summary>The layout of a line that has price columns, whether or not it has the rest. Null for any other line.</summary>
    public static Header? Parse(Record record) => Record.Separators
        .Select(separator => Parse(record, separator))
        .FirstOrDefault(header => header.Contracts.All(columns => columns.HasPrices));

    /// <summary>Files that were joined end to end repeat their header.</summary>
    public bool IsRepeatedBy(string[] cells) => cells.Take(Names.Length).Select(ColumnNames.Normalize).SequenceEqual(Names);

    private static Header Parse(Record record, char separator)
    {
        var all = Array.ConvertAll(record.Split(separator), ColumnNames.Normalize);
        var names = all[..(Array.FindLastIndex(all, name => name != "") + 1)];
        Columns[] contracts =
            names.Contains("calls") && names.Contains("puts") ? [Block(names, "calls", "puts"), Block(names, "puts", "calls")]
            : new Columns(names) is { HasPrices: true } single ? [single]
            : [Prefixed(names, "call"), Prefixed(names, "put")];
        return new Header(record.Line, separator, names, contracts);
    }

    /// <summary>
    /// Cboe's layout, in which the call and the put each have a column of symbols. A name that comes twice is in the order of
    /// those two. One that comes once, such as the strike, serves both, unless it is a price or size.
    /// </summary>
    private static Columns Block(string[] names, string type, string otherType)
    {
        var isFirst = Array.IndexOf(names, type) < Array.IndexOf(names, otherType);
        var columnsByName = Enumerable.Range(0, names.Length).ToLookup(column => names[column]);
        return new Columns([.. names.Select(OwnName)], type);

        string OwnName(string name, int column) => name == type ? "optionsymbol"
            : columnsByName[name].Count() != 2 ? (ColumnNames.IsOfQuote(name) ? "" : name)
            : (columnsByName[name].First() == column) == isFirst ? name
            : "";
    }

    /// <summary>The layout with <c>Call Bid</c> and <c>Put Bid</c>, or <c>C_BID</c> and <c>P_BID</c>.</summary>
    private static Columns Prefixed(string[] names, string type)
    {
        return new Columns(Array.ConvertAll(names, OwnName), type);

        string OwnName(string name) => name.StartsWith(type, StringComparison.Ordinal) ? name[type.Length..]
            : name.StartsWith(type[0]) && name[1..] is "bid" or "ask" or "bidsize" or "asksize" or "iv" ? name[1..]
            : name;
    }
}
