using System.Globalization;
using Ante.Market.Listing;

namespace Ante.Fix.Messages;

/// <summary>FIX's ways of naming an option or a share, to the exchange's symbol and back.</summary>
internal static class Instruments
{
    private const string ExchangeSymbol = "8";
    private const decimal MaxStrike = 99_999.999m;

    /// <summary>Anything that hints at an option makes it one, so that half an option never trades as its shares.</summary>
    /// <exception cref="RefusalException">The fields are incomplete, or contradict each other.</exception>
    public static string Read(Message message)
    {
        var (kind, cfi) = (message.Get(Tags.SecurityType), message.Get(Tags.CFICode));
        var (expiry, isCall, strike) = (ExpiryIn(message), IsCall(message), message.GetAmount(Tags.StrikePrice));
        var name = (message.Get(Tags.SecurityIDSource) == ExchangeSymbol ? message.Get(Tags.SecurityID) : null) ?? message.Get(Tags.Symbol);
        var symbol = name?.Replace(" ", "") ?? throw Unknown("Symbol (55) is missing");
        if (kind is not (null or "OPT" or "CS" or "PS" or "MF") || cfi?[0] is not (null or 'O' or 'E' or 'C'))
            throw Unknown("only options and shares trade here");

        var saysOption = kind == "OPT" || cfi?[0] == 'O' || expiry is not null || isCall is not null || strike is not null;
        var occ = Parse(symbol);
        if ((saysOption || occ is not null) && (kind is not (null or "OPT") || cfi?[0] is not (null or 'O')))
            throw Unknown("SecurityType (167) or CFICode (461) says shares, and other fields name an option");
        if (occ is not { } option)
            return saysOption ? Compose(symbol, expiry, isCall, strike) : symbol;

        var agrees = $"{option.Expiry:yyyyMMdd}".StartsWith(expiry ?? "", StringComparison.Ordinal)
            && (isCall ?? option.IsCall) == option.IsCall && (strike ?? option.Strike) == option.Strike;
        return agrees ? symbol : throw Unknown("the maturity, strike or put-or-call contradicts the OCC symbol");
    }

    /// <summary>PutOrCall is left out, since the dictionary of FIX 4.4 as first published lacks it.</summary>
    public static void Write(Message report, Terms terms)
    {
        report.Put(Tags.Symbol, terms.Symbol);
        if (Parse(terms.Series) is not { } option)
            return;
        report.Put(Tags.SecurityID, terms.Series).Put(Tags.SecurityIDSource, ExchangeSymbol).Put(Tags.SecurityType, "OPT");
        report.Put(Tags.CFICode, option.IsCall ? "OCXXXX" : "OPXXXX").Put(Tags.StrikePrice, option.Strike);
        report.Put(Tags.MaturityMonthYear, $"{option.Expiry:yyyyMM}").Put(Tags.MaturityDate, option.Expiry);
    }

    private static OccSymbol? Parse(string symbol) => symbol.Length <= SeriesName.MaxLength && !symbol.ContainsAnyExceptInRange('!', '~')
        ? OccSymbol.Parse(new SeriesName(symbol))
        : null;

    private static string Compose(string root, string? expiry, bool? isCall, decimal? strike)
    {
        var isDate = DateOnly.TryParseExact(expiry, "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day);
        if (!isDate || day.Year is < 2000 or > 2099)
            throw Unknown("an option needs the day of its expiry, as MaturityDate (541) in the form YYYYMMDD");
        if (isCall is null)
            throw Unknown("an option needs CFICode (461) starting OC or OP, or PutOrCall (201)");
        if (strike is not (> 0 and <= MaxStrike and var dollars) || !decimal.IsInteger(dollars * 1000))
            throw Unknown("an option needs StrikePrice (202), above 0 and below 100,000, with up to three decimals");
        return $"{root}{day:yyMMdd}{(isCall.Value ? 'C' : 'P')}{(int)(dollars * 1000):D8}";
    }

    /// <summary>YYYYMMDD, or YYYYMM if no day is given.</summary>
    private static string? ExpiryIn(Message message)
    {
        var (date, month) = (message.Get(Tags.MaturityDate), message.Get(Tags.MaturityMonthYear));
        if (month is { Length: 6 })
            month += message.Get(Tags.MaturityDay)?.PadLeft(2, '0');
        return date is null || date.StartsWith(month ?? "", StringComparison.Ordinal)
            ? date ?? month
            : throw Unknown("MaturityDate (541) contradicts MaturityMonthYear (200)");
    }

    private static bool? IsCall(Message message)
    {
        bool? byCode = message.Get(Tags.CFICode) switch { ['O', 'C', ..] => true, ['O', 'P', ..] => false, _ => null };
        bool? byFlag = message.Get(Tags.PutOrCall) is { } flag ? flag == "1" : null;
        return (byCode ?? byFlag) == (byFlag ?? byCode) ? byCode ?? byFlag : throw Unknown("PutOrCall (201) contradicts CFICode (461)");
    }

    private static RefusalException Unknown(string why) => new(RefusalCode.UnknownSymbol, why);
}
