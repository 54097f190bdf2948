namespace Ante.Market.Listing;

/// <summary>One contract: its state, and both sides of its books.</summary>
internal sealed class Series
{
    public Joiners Joiners;
    public QuotedSizes QuotedSizes;
    public OrderList DisplayBook;

    /// <summary>Held for the closing rotation; in montage, until the series opens.</summary>
    public OrderList AtTheClose;

    private InlineArray2<BookSide> sides;

    // Last, to keep what quotes and orders touch together.
    public OrderList SentAway;
    public Indication Indication;

    /// <summary>The windows and crowd trades that wait for the specialist to allocate them, the oldest on top.</summary>
    public Ladder Unallocated;

    /// <summary>Each side's part of <see cref="RoundLots"/>.</summary>
    public InlineArray2<Ladder> Lots;

    public Series(SeriesId id, OptionClass optionClass, Day? expiry, QuoteSlab slab)
    {
        (Id, Class, Settings, Expiry) = (id, optionClass, optionClass.Settings, expiry);
        Emergency = Settings.Emergency;
        Board = slab.NewBoard();
        (IsPriceTime, IsMontage) = (Settings.HasMakers, Settings.Model == MarketModel.Montage);
        ClosingQuotes = IsAutoEx ? new ClosingQuotes() : null;
        Bids = new BookSide(Side.Buy, Board.Bids, new PriceLadder(2 * id.Value, Settings.Ticks.SpareBits));
        Offers = new BookSide(Side.Sell, Board.Offers, new PriceLadder(2 * id.Value + 1, Settings.Ticks.SpareBits));
        Joiners.MakeRoomFor(slab.Width);
        QuotedSizes.MakeRoomFor(slab.Width);
    }

    public SeriesId Id { get; }

    public OptionClass Class { get; }

    public ClassSettings Settings { get; }

    /// <summary>Montage is too.</summary>
    public bool IsPriceTime { get; }

    public bool IsMontage { get; }

    public bool IsAutoEx => Settings.Model == MarketModel.AutoEx;

    /// <summary>Null unless it was listed in the auto-ex model.</summary>
    public ClosingQuotes? ClosingQuotes { get; }

    public QuoteBoard Board { get; private set; }

    /// <summary>Null for a share.</summary>
    public Day? Expiry { get; }

    public SeriesState State { get; set; }

    public bool IsOpen => State == SeriesState.Open;

    public bool HasEnded => State is SeriesState.Closed or SeriesState.Delisted;

    /// <summary>With no rotation to uncross a price-time book, nothing new may come to it during a halt.</summary>
    public bool RefusesNewInterest => IsPriceTime && State == SeriesState.Halted;

    public bool HasStops => (Bids.Stops.Top | Offers.Stops.Top) != 0;

    public bool HasOpenedToday { get; set; }

    /// <summary>Tells a series that is manual for its close from one that is manual for its opening.</summary>
    public bool IsInClosingRotation { get; set; }

    /// <summary>It held at-the-close orders at the cutoff, so its closing rotation is indicated.</summary>
    public bool AwaitsClose { get; set; }

    /// <summary>The specialist allocates its windows by hand.</summary>
    public bool IsDisengaged { get; set; }

    public TicksAndSize Emergency { get; set; }

    /// <summary>Its link in <see cref="ChangedSeries"/>, or null if it is not there.</summary>
    public Series? NextChanged { get; set; }

    public ref BookSide Bids => ref sides[0];

    public ref BookSide Offers => ref sides[1];

    public ref BookSide this[Side side] => ref sides[(int)side >>> 31];

    /// <summary>The side that a buyer, or seller, trades against.</summary>
    public ref BookSide Facing(Side side) => ref this[side.Opposite()];

    public bool ExpiresBefore(Day day) => Expiry?.Value < day.Value;

    /// <summary>Why the series takes no quote, join, order, replace or cancel now, or null if it does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? CheckAcceptsChanges() => State switch
    {
        SeriesState.Manual => RejectReason.Frozen,
        SeriesState.Closed => RejectReason.Closed,
        _ => null,
    };

    /// <summary>Brings the board's summary up to date with the books.</summary>
    /// <returns>Whether the ABBO changed.</returns>
    public bool NoteAbbo(RoundLots roundLots)
    {
        var (bid, offer) = IsOpen ? (roundLots.Shown(this, Side.Buy), roundLots.Shown(this, Side.Sell)) : default;
        var isQuiet = IsOpen && !HasStops && !AwaitsClose && !IsMontage && ClosingQuotes is not { IsEmpty: false };
        var hasChanged = (bid, offer) != Board.Published;
        Board.NotePublished(bid, offer, isQuiet ? Joiners.Involved : PartySet.All);
        Bids.IsUnsettled = Offers.IsUnsettled = false;
        return hasChanged;
    }

    public void MoveQuotesTo(QuoteSlab slab)
    {
        var wider = slab.NewBoard();
        Board.CopyTo(wider);
        (Board, Bids.Quotes, Offers.Quotes) = (wider, wider.Bids, wider.Offers);
        Joiners.MakeRoomFor(slab.Width);
        QuotedSizes.MakeRoomFor(slab.Width);
    }
}
