using Ante.Scripts.Chains.Cells;

namespace Ante.Scripts.Chains.Tables;

/// <summary>Where in a line the cells of one contract are.</summary>
internal sealed class Columns
{
    private static readonly Field[] Fields = Enum.GetValues<Field>();

    private readonly int[][] candidates;
    private readonly string type;

    /// <param name="names">Normalized, and blank for the columns of another contract.</param>
    /// <param name="type">Call or put, if the header says which these columns are.</param>
    public Columns(string[] names, string type = "")
    {
        this.type = type;
        var columnsByName = Enumerable.Range(0, names.Length).ToLookup(column => names[column]);
        candidates = Array.ConvertAll(Fields, field => ColumnNames.Of(field).SelectMany(name => columnsByName[name]).ToArray());
        Repeated = candidates.Where((_, field) => Fields[field] is not (Field.Vol or Field.UnderlyingPrice))
            .Where(found => found is [var first, var second, ..] && names[first] == names[second])
            .Select(found => names[found[0]])
            .FirstOrDefault(name => name is not ("symbol" or "ticker"));
    }

    /// <summary>A name that two columns have, so that there is no telling which to read. Only columns that listing needs count.</summary>
    public string? Repeated { get; }

    public bool HasPrices => Has(Field.Bid) && Has(Field.Offer);

    public bool NamesContract => Has(Field.Symbol)
        || (HasRoot && Has(Field.Expiry) && Has(Field.Strike) && (Has(Field.Type) || type != ""));

    private bool HasRoot => Has(Field.Root) || Has(Field.Underlying);

    /// <summary>Null where a line has a call and no put, or a put and no call.</summary>
    public Row? Read(int line, string[] cells)
    {
        var row = new Row(line, Array.ConvertAll(Fields, field => Pick(field, cells)));
        return type != "" && Cell.IsMissing(row.Symbol) && Cell.IsMissing(row.Bid) && Cell.IsMissing(row.Offer) ? null : row;
    }

    private bool Has(Field field) => candidates[(int)field].Length > 0;

    private string Pick(Field field, string[] cells)
    {
        var columns = candidates[(int)field];
        if (field == Field.Type && type != "")
            return type;
        if (columns.Length <= 1)
            return columns is [var only] ? cells[only] : "";

        var offered = columns.Select(column => cells[column]);
        return offered.FirstOrDefault(cell => CanBe(field, cell)) ?? offered.First();
    }

    private static bool CanBe(Field field, string cell) => field switch
    {
        Field.Symbol => Symbols.Parse(cell) is not null,
        Field.Root or Field.Underlying => Symbols.Ticker(cell) is not null,
        _ => true,
    };
}
