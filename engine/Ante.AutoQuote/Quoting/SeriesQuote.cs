using Ante.Market.Listing;

namespace Ante.AutoQuote.Quoting;

/// <summary>One series that is auto-quoted: its values, and what was last sent for it.</summary>
internal sealed class SeriesQuote(SeriesView view, OccSymbol terms)
{
    private TwoPrices sent;
    private int bidLeft;
    private int offerLeft;
    private Timestamp resendAt;

    public SeriesView View => view;

    public OccSymbol Terms => terms;

    public ValueGrid Grid { get; } = new();

    /// <summary>Null while the grid holds nothing to quote from.</summary>
    public Timestamp? SolvedAt { get; set; }

    public Timestamp RenewAt { get; set; }

    /// <summary>The participant has quoted or joined here himself, which stands until he releases it or the day ends.</summary>
    public bool IsByHand { get; set; }

    public bool TakesQuotes => !IsByHand && view.State is SeriesState.PreOpen or SeriesState.Open or SeriesState.Halted;

    public double ValueAt(Spot spot, Timestamp now) => Grid.ValueAt(spot, Math.Max(0, Valuation.Years(SolvedAt.GetValueOrDefault(), now)));

    public void QuoteIfChanged(TwoPrices prices, int size, Timestamp now, CommandBatch batch)
    {
        if (prices == sent && now < resendAt)
            return;

        (sent, bidLeft, offerLeft, resendAt) = (prices, size, size, Timestamp.Never);
        batch.AddQuote(view.Id, prices, size);
    }

    /// <summary>What rests is no longer what was sent, so it goes again by then even if its prices stay.</summary>
    public void ResendBy(Timestamp time) => resendAt = time < resendAt ? time : resendAt;

    public void Resend() => resendAt = default;

    public void Decrement(Side side, int size)
    {
        ref var left = ref side == Side.Buy ? ref bidLeft : ref offerLeft;
        left = Math.Max(0, left - size);
        if (left == 0)
            Resend();
    }
}
