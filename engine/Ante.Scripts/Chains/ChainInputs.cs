using Ante.AutoQuote.Inputs;
using Ante.AutoQuote.Pricing;

namespace Ante.Scripts.Chains;

/// <summary>Takes the auto-quote's inputs from a chain: the underlying's price, and a volatility for each series.</summary>
internal static class ChainInputs
{
    private const double FirstGuess = 0.3;

    /// <summary>
    /// Fills in the price and the volatilities, where they are not given and the chain tells them. Its prices are taken to be those
    /// at the opening of its trading day.
    /// </summary>
    public static QuoteInputs Complete(QuoteInputs given, ChainClass listed, DateOnly day)
    {
        var chainsPrice = UnderlyingOf(listed) ?? given.Underlying;
        var inputs = given with { Underlying = given.Underlying ?? chainsPrice };
        if (given.Vol is not null || chainsPrice is not { } price)
            return inputs;

        var vols = VolsOf(listed, given, day, new Spot(price));
        var central = listed.Contracts.Where(contract => vols.ContainsKey(contract.Symbol))
            .GroupBy(contract => contract.Terms.Expiry, (_, expiry) => vols[NearestTo((decimal)price, expiry).Symbol])
            .Order()
            .ToList();
        return central.Count == 0 ? inputs : inputs with { SeriesVols = vols, Vol = central[central.Count / 2] };
    }

    /// <summary>As the file states it, or else by put-call parity at the first expiry's strike where the two cost most alike.</summary>
    public static double? UnderlyingOf(ChainClass listed)
    {
        var byParity =
            from call in listed.Contracts.Where(contract => contract is { IsQuoted: true, Terms.IsCall: true })
            join put in listed.Contracts.Where(contract => contract is { IsQuoted: true, Terms.IsCall: false })
                on (call.Root, call.Terms with { IsCall = false }) equals (put.Root, put.Terms)
            orderby call.Terms.Expiry, Math.Abs(call.Middle - put.Middle)
            select (double?)((double)call.Terms.Strike + call.Middle - put.Middle);
        return ((double?)listed.Underlying ?? byParity.FirstOrDefault()) is >= 0.0001 and <= 99_999.99 and var price ? price : null;
    }

    /// <summary>How many series the volatilities leave outside the file's market. Many mean a wrong rate or wrong dividends.</summary>
    public static int CountMisfits(QuoteInputs completed, ChainClass listed, DateOnly day)
    {
        if ((UnderlyingOf(listed) ?? completed.Underlying) is not { } price)
            return 0;

        var (termsOf, implied) = (AtTheOpening(completed, listed, day), new ImpliedVol());
        return listed.Contracts.Count(contract => contract.IsQuoted && completed.SeriesVols.TryGetValue(contract.Symbol, out var vol)
            && !IsWithinMarket(implied.ValueOf(termsOf(contract, vol), new Spot(price)), contract));
    }

    private static Func<Contract, double, OptionTerms> AtTheOpening(QuoteInputs inputs, ChainClass listed, DateOnly day)
    {
        var valuation = new Valuation(inputs, listed.Kind, new TradingDays(), day, listed.Contracts.Max(each => each.Terms.Expiry));
        var opening = TradingCalendar.At(day, TradingCalendar.OpeningTime);
        return (contract, vol) => valuation.TermsOf(contract.Terms, vol, opening);
    }

    /// <summary>A series that tells nothing itself gets the volatility of the nearest strike of its expiry that does.</summary>
    private static Dictionary<string, double> VolsOf(ChainClass listed, QuoteInputs inputs, DateOnly day, Spot spot)
    {
        var (termsOf, implied) = (AtTheOpening(inputs, listed, day), new ImpliedVol());
        var vols = new Dictionary<string, double>(listed.Contracts.Count);
        foreach (var expiry in listed.Contracts.GroupBy(contract => contract.Terms.Expiry))
        {
            var guess = FirstGuess;
            foreach (var contract in expiry)
            {
                if (VolOf(contract, termsOf(contract, guess), spot, implied) is { } vol)
                    vols[contract.Symbol] = guess = vol;
            }

            var telling = expiry.Where(contract => vols.ContainsKey(contract.Symbol)).ToList();
            foreach (var contract in expiry.Where(contract => telling.Count > 0 && !vols.ContainsKey(contract.Symbol)))
                vols[contract.Symbol] = vols[NearestTo(contract.Terms.Strike, telling).Symbol];
        }

        return vols;
    }

    /// <summary>
    /// A vendor's volatility rests on the vendor's rate and dividends, and often on a stale price. So it stands only if it puts the
    /// value within the file's own market, or if that market implies none.
    /// </summary>
    private static double? VolOf(Contract contract, OptionTerms terms, Spot spot, ImpliedVol implied)
    {
        var stated = contract.Vol is >= ImpliedVol.Least and <= ImpliedVol.Most ? contract.Vol : null;
        if (!contract.IsQuoted || (stated is { } vol && IsWithinMarket(implied.ValueOf(terms with { Vol = vol }, spot), contract)))
            return stated;
        return implied.Find(terms, spot, contract.Middle) ?? stated;
    }

    private static bool IsWithinMarket(double value, Contract contract) =>
        value >= (double)contract.Bid.Price.Dollars && value <= (double)contract.Offer.Price.Dollars;

    private static Contract NearestTo(decimal strike, IEnumerable<Contract> contracts) =>
        contracts.MinBy(contract => Math.Abs(contract.Terms.Strike - strike))!;
}
