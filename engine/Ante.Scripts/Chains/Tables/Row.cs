namespace Ante.Scripts.Chains.Tables;

/// <summary>The cells that describe one contract. One that the file has no column for is empty.</summary>
internal sealed class Row(int line, string[] cellsByField)
{
    public int Line => line;

    public string Symbol => cellsByField[(int)Field.Symbol];

    public string Root => cellsByField[(int)Field.Root];

    public string Underlying => cellsByField[(int)Field.Underlying];

    public string Expiry => cellsByField[(int)Field.Expiry];

    public string Strike => cellsByField[(int)Field.Strike];

    public string Type => cellsByField[(int)Field.Type];

    public string Bid => cellsByField[(int)Field.Bid];

    public string Offer => cellsByField[(int)Field.Offer];

    public string BidSize => cellsByField[(int)Field.BidSize];

    public string OfferSize => cellsByField[(int)Field.OfferSize];

    public string Date => cellsByField[(int)Field.Date];

    public string Vol => cellsByField[(int)Field.Vol];

    public string UnderlyingPrice => cellsByField[(int)Field.UnderlyingPrice];

    /// <summary>Whether it tries to describe the contract apart from any symbol.</summary>
    public bool HasTerms => (Root != "" || Underlying != "") && (Expiry != "" || Strike != "");
}
