namespace Ante.Scripts.Chains.Tables;

/// <summary>The line that names the columns, and the layout that it shows.</summary>
/// <param name="Names">Normalized, without the blank ones at the end.</param>
/// <param name="Contracts">One for each contract on a line.</param>
internal sealed record Header(int Line, char Separator, string[] Names, Columns[] Contracts)
{
    public const string Wanted =
        "bid and ask, with either an option symbol (contractSymbol, symbol, or Calls and Puts) or root, expiry, strike and type";

    /// <summary>The layout of a line that has price columns, whether or not it has the rest. Null for any other line.</summary>
    public static Header? Parse(Record record) => Record.Separators
        .Select(separator => Parse(record, separator))
        .FirstOrDefault(header => header.Contracts.All(columns => columns.HasPrices));

    public bool IsComplete => Contracts.All(columns => columns.NamesContract);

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

    /// <summary>Cboe's layout: a column of symbols starts each type's block. The strike and expiry serve both.</summary>
    private static Columns Block(string[] names, string type, string otherType)
    {
        var (start, otherStart) = (Array.IndexOf(names, type), Array.IndexOf(names, otherType));
        var end = otherStart > start ? otherStart : names.Length;
        var shared = new[] { Field.Underlying, Field.Expiry, Field.Strike, Field.Date }
            .SelectMany(field => ColumnNames.Find(field, names).Take(1))
            .ToHashSet();
        return new Columns([.. names.Select(OwnName)], type);

        string OwnName(string name, int column) => column == start ? "optionsymbol"
            : shared.Contains(column) || (column > start && column < end && !shared.Any(other => names[other] == name)) ? name
            : "";
    }

    /// <summary>The layout with <c>Call Bid</c> and <c>Put Bid</c>, or <c>C_BID</c> and <c>P_BID</c>.</summary>
    private static Columns Prefixed(string[] names, string type)
    {
        return new Columns(Array.ConvertAll(names, OwnName), type);

        string OwnName(string name) => name.StartsWith(type, StringComparison.Ordinal) ? name[type.Length..]
            : name.StartsWith(type[0]) && name[1..] is "bid" or "ask" or "bidsize" or "asksize" ? name[1..]
            : name;
    }
}
