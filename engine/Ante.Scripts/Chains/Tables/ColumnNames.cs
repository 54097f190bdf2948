using System.Text.RegularExpressions;

namespace Ante.Scripts.Chains.Tables;

/// <summary>What vendors call each column, the surest name first.</summary>
internal static partial class ColumnNames
{
    // "symbol" and "ticker" name the contract in some files and the underlying in others, so each cell must show which.
    private static readonly Dictionary<Field, string[]> Names = new()
    {
        [Field.Symbol] =
        [
            "contractsymbol", "optionsymbol", "occsymbol", "osisymbol", "occ", "osi", "osikey", "optionticker", "contractname",
            "contractid", "contract", "option", "optionroot", "series", "instrument", "rawsymbol", "localsymbol", "symbol",
            "ticker",
        ],
        [Field.Root] = ["root", "rootsymbol", "optionroot", "tradingclass", "symbol", "ticker"],
        [Field.Underlying] =
        [
            "underlyingsymbol", "underlyingticker", "underlying", "underlier", "actsymbol", "stocksymbol", "stock", "ticker",
            "symbol",
        ],
        [Field.Expiry] =
        [
            "expiration", "expirationdate", "expiry", "expirydate", "expiredate", "expirdate", "expdate", "exdate", "expires",
            "exp", "maturity",
        ],
        [Field.Strike] = ["strike", "strikeprice", "strikepx", "exerciseprice"],
        [Field.Type] = ["callput", "putcall", "cpflag", "cp", "pc", "right", "optiontype", "contracttype", "type", "side"],
        [Field.Bid] = ["bid", "bidprice", "bidpx", "bestbid", "bideod", "bid1545", "closebid"],
        [Field.Offer] =
        [
            "ask", "offer", "askprice", "offerprice", "askpx", "offerpx", "bestask", "bestoffer", "askeod", "ask1545", "closeask",
        ],
        [Field.BidSize] = ["bidsize", "bidsz", "bidqty", "bidquantity", "bidsizeeod", "bidsize1545"],
        [Field.OfferSize] =
            ["asksize", "offersize", "asksz", "offersz", "askqty", "offerqty", "askquantity", "asksizeeod", "asksize1545"],
        [Field.Date] =
        [
            "quotedate", "datadate", "asofdate", "asof", "date", "tradedate", "quotedatetime", "quotetime", "datetime",
            "timestamp",
        ],
        [Field.Vol] = ["impliedvolatility", "impliedvol", "implvolatility", "implvol", "iv", "midiv", "ivmid", "volatility"],
        [Field.UnderlyingPrice] =
        [
            "underlyingprice", "underlyinglast", "underlyinglastprice", "underlyingclose", "stockprice", "spotprice", "spot", "undprice",
            "activeunderlyingprice", "activeunderlyingprice1545",
        ],
    };

    /// <summary>A heading without case, punctuation, currency, or the <c>.1</c> that pandas adds to a repeat.</summary>
    public static string Normalize(string heading) => Decoration().Replace(heading.ToLowerInvariant(), "");

    public static IReadOnlyList<string> Of(Field field) => Names[field];

    public static bool IsOfQuote(string name) =>
        new[] { Field.Bid, Field.Offer, Field.BidSize, Field.OfferSize }.Any(field => Names[field].Contains(name));

    [GeneratedRegex(@"\busd\b|\.[0-9]$|[^a-z0-9]")]
    private static partial Regex Decoration();
}
