using System.Diagnostics;
using System.Runtime.InteropServices;
using Ante.Market.Listing;

namespace Ante.AutoQuote.Quoting;

/// <summary>Keeps the grids of one class's series fresh, and turns them into the quotes that differ from the last.</summary>
internal sealed class ClassQuoter(string name, ClassFeed feed, MarketView market, QuoteInputs inputs)
{
    // Values decay even when nothing happens.
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(100);

    private readonly List<SeriesQuote> quotes = [];
    private readonly Dictionary<SeriesId, SeriesQuote> byId = [];
    private readonly Queue<SeriesQuote> toSolve = [];
    private Valuation? valuation;
    private UnderlyingPrice? standIn;
    private double? skewCentre;
    private DateOnly today = feed.Today;
    private int calendarVersion;
    private int seriesSeen;
    private Timestamp nextRenewal;
    private Timestamp nextLook;
    private double lastSpot;

    public string Name => name;

    public QuoteInputs Inputs { get; private set; } = inputs;

    public ReadOnlySpan<SeriesQuote> Quotes => CollectionsMarshal.AsSpan(quotes);

    public bool HasGridsToSolve => toSolve.Count > 0;

    private ListedClass Listed => feed.Find(name) ?? throw new UnreachableException("A class is never delisted.");

    /// <summary>The old grids serve until each is replaced, so quotes follow the underlying meanwhile.</summary>
    public void Change(QuoteInputs changed)
    {
        if (changed.Vol != Inputs.Vol || changed.Skew != Inputs.Skew)
            skewCentre = null;
        if (changed.Underlying != Inputs.Underlying)
            standIn = null;
        if (changed.Size != Inputs.Size)
            quotes.ForEach(quote => quote.Resend());
        (Inputs, valuation) = (changed, null);
    }

    /// <summary>For a caller who will change it, so the class is looked at again. Null unless it is an option of this class.</summary>
    public SeriesQuote? Touch(SeriesId series)
    {
        FollowFeed();
        if (!byId.TryGetValue(series, out var quote))
            return null;

        nextLook = default;
        return quote;
    }

    /// <summary>Solves the grids that are missing or out of date, until that tick of the stopwatch.</summary>
    /// <returns>How many it solved.</returns>
    public int Solve(Pricer pricer, Timestamp now, long deadline)
    {
        FollowFeed();
        if (UnderlyingAt(now) is not { } price)
            return 0;

        valuation ??= Revalue();
        skewCentre ??= valuation.WithoutPaidDividends(price, now);
        if (toSolve.Count == 0 && now >= nextRenewal)
            QueueRenewals(now);

        var solved = 0;
        for (; toSolve.Count > 0 && Stopwatch.GetTimestamp() < deadline; solved++)
        {
            var quote = toSolve.Dequeue();
            pricer.Solve(valuation.TermsOf(quote.Terms, VolOf(quote, skewCentre.Value), now), quote.Grid);
            (quote.SolvedAt, quote.RenewAt, nextLook) = (now, Valuation.After(now, quote.Grid.Life), default);
            nextRenewal = quote.RenewAt < nextRenewal ? quote.RenewAt : nextRenewal;
        }

        return solved;
    }

    /// <summary>Adds the quotes that have changed. It only interpolates, and allocates nothing.</summary>
    public void Requote(Timestamp now, CommandBatch batch)
    {
        if (valuation is null || today != feed.Today || UnderlyingAt(now) is not { } price)
            return;

        var spot = new Spot(valuation.WithoutPaidDividends(price, now));
        if (spot.Dollars == lastSpot && now < nextLook)
            return;

        (lastSpot, nextLook) = (spot.Dollars, now + BetweenLooks);
        var (ticks, width, size) = (Listed.Ticks, Inputs.Width, Inputs.Size);
        foreach (var quote in Quotes)
        {
            if (quote.TakesQuotes && quote.SolvedAt is not null)
                quote.QuoteIfChanged(TwoPrices.Around(quote.ValueAt(spot, now), width, ticks), size, now, batch);
        }

        batch.EndQuotes();
    }

    private UnderlyingPrice? UnderlyingAt(Timestamp now) =>
        Listed.Underlying ?? (standIn ??= Inputs.Underlying is { } dollars ? new UnderlyingPrice(dollars, today, now) : null);

    /// <summary>A strike keeps its volatility as the underlying moves, which is what lets one grid serve at every price.</summary>
    private double VolOf(SeriesQuote quote, double centre)
    {
        var level = Inputs.SeriesVols.TryGetValue(quote.View.Symbol, out var own) ? own : Inputs.Vol.GetValueOrDefault();
        return Math.Clamp(level + Inputs.Skew * Math.Log((double)quote.Terms.Strike / centre), ImpliedVol.Least, ImpliedVol.Most);
    }

    private void FollowFeed()
    {
        if (today != feed.Today)
            StartDay();
        if (calendarVersion != feed.Days.Version)
            (calendarVersion, valuation) = (feed.Days.Version, null);

        for (; seriesSeen < market.Series.Count; seriesSeen++)
        {
            var view = market.Series[seriesSeen];
            if (view.ClassName == name && view.State != SeriesState.Delisted && OccSymbol.Parse(new SeriesName(view.Symbol)) is { } terms)
                Add(new SeriesQuote(view, terms));
        }
    }

    private void Add(SeriesQuote quote)
    {
        quotes.Add(quote);
        byId.Add(quote.View.Id, quote);
        nextRenewal = default;
        if (quote.Terms.Expiry > valuation?.LastExpiry)
            valuation = null;
    }

    /// <summary>The close removed every quote, and yesterday's grids may hold a dividend that has gone ex.</summary>
    private void StartDay()
    {
        (today, valuation, seriesSeen) = (feed.Today, null, 0);
        quotes.Clear();
        byId.Clear();
        toSolve.Clear();
    }

    private Valuation Revalue()
    {
        toSolve.Clear();
        quotes.ForEach(quote => quote.RenewAt = default);
        nextRenewal = default;
        return new Valuation(Inputs, Listed.Kind, feed.Days, today, quotes.Select(quote => quote.Terms.Expiry).Append(today).Max());
    }

    private void QueueRenewals(Timestamp now)
    {
        nextRenewal = Timestamp.Never;
        foreach (var quote in Quotes)
        {
            if (quote.RenewAt <= now)
                toSolve.Enqueue(quote);
            else if (quote.RenewAt < nextRenewal)
                nextRenewal = quote.RenewAt;
        }
    }
}
