using System.Runtime.Intrinsics;

namespace Ante.Market.Books;

/// <summary>The open window that a side reaches first, and the least rank that does.</summary>
internal readonly record struct NearestWindow(int Rank, int Index)
{
    public static NearestWindow None => new(int.MaxValue, 0);
}

/// <summary>
/// One series' quotes side by side, a slot for each participant, after one cache line that sums the series up. Options traffic is
/// nearly all quotes over very many series, so what a quote costs is the memory that it touches: most touch only that line and
/// their own slot. The memory belongs to the class's <see cref="QuoteSlab"/>.
/// </summary>
internal readonly unsafe struct QuoteBoard(byte* start)
{
    // The most of the ABBO's size that its vector holds. Every quote added to that would still fit 32 bits.
    private const int MostInLane = 1 << 30;

    public bool IsNone => start is null;

    public ClassId Class => Head->Class;

    public QuoteRow Bids => new((int*)Slots, Head->Width);

    public QuoteRow Offers => new((int*)Slots + 2, Head->Width);

    /// <summary>The ABBO as last published. In an open series it is the best bid and offer as each command starts.</summary>
    public (RankedSize Bid, RankedSize Offer) Published =>
        (new(Abbo.Bid.Rank, Abbo.Bid.Size + Head->BidBeyondLane), new(Abbo.Offer.Rank, Abbo.Offer.Size + Head->OfferBeyondLane));

    /// <summary>The same, which is all of it while the board is quiet.</summary>
    public ref TwoSides Abbo => ref Head->Abbo;

    public (NearestWindow Bids, NearestWindow Offers) Windows =>
        (new(Head->Windows.Bid.Rank, (int)Head->Windows.Bid.Size), new(Head->Windows.Offer.Rank, (int)Head->Windows.Offer.Size));

    private Header* Head => (Header*)start;

    private Slot* Slots => (Slot*)(start + Prefetch.CacheLine);

    private Span<byte> Bytes => new(start, LengthFor(Head->Width));

    public static int LengthFor(int width) => Prefetch.CacheLine + width * sizeof(Slot);

    /// <summary>True if his quote, so long as it reaches nothing, needs only this board: see <see cref="QuietQuoting"/>.</summary>
    public bool IsQuietFor(Party party) => !Head->NotQuiet.MayHave(party);

    public void Start(ClassId optionClass, int width)
    {
        (Head->Class, Head->Width, Head->NotQuiet) = (optionClass, width, PartySet.All);
        NoteWindows(NearestWindow.None, NearestWindow.None);
    }

    public void CopyTo(QuoteBoard wider)
    {
        var width = wider.Head->Width;
        Bytes.CopyTo(wider.Bytes);
        wider.Head->Width = width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NotePublished(RankedSize bid, RankedSize offer, PartySet notQuiet)
    {
        var (bidInLane, offerInLane) = (Math.Min(bid.Size, MostInLane), Math.Min(offer.Size, MostInLane));
        Abbo = new TwoSides(bid.Rank, (int)bidInLane, offer.Rank, (int)offerInLane);
        Head->BidBeyondLane = bid.Size - bidInLane;
        Head->OfferBeyondLane = offer.Size - offerInLane;
        Head->NotQuiet = Math.Max(bid.Size, offer.Size) <= MostInLane ? notQuiet : PartySet.All;
    }

    /// <summary>So that most quotes need not look at any window.</summary>
    public void NoteWindows(NearestWindow bids, NearestWindow offers) =>
        Head->Windows = new TwoSides(bids.Rank, bids.Index, offers.Rank, offers.Index);

    public ref bool SpecialistIsInEmergency(Side side) => ref Head->Emergencies[(int)side >>> 31];

    /// <summary>The specialist's own quote ends an emergency on both sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteQuoteBy(Party party)
    {
        if (party.IsSpecialist)
            Head->Emergencies = default;
    }

    /// <summary>
    /// False only if the quote can take, join and lock nothing. Pulling its sender's old quote can only make the ABBO worse, so
    /// the published one is enough to show that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CouldBeReachedBy(TwoSides quote) => quote.Reaches(Abbo, Head->Windows);

    /// <summary>The same, leaving windows aside.</summary>
    public bool AbboCouldBeReachedBy(TwoSides quote) => quote.Reaches(Abbo, new TwoSides(int.MaxValue, 0, int.MaxValue, 0));

    /// <summary>A joined side with nothing to follow counts, since it would come back with the specialist's next quote.</summary>
    public bool HasSize(Party party) => Bids[party].Size + Offers[party].Size > 0;

    /// <returns>The quote that it replaced.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoSides Replace(Party party, TwoSides quote, long arrival)
    {
        Invariant.Require(party.Slot < Head->Width, "every participant has a slot");
        ref var slot = ref Slots[party.Slot];
        var old = slot.Quote;
        (slot.Quote, slot.Arrivals) =
            (quote, Vector128.ConditionalSelect(quote.KeepsTimeOf(old), slot.Arrivals, Vector128.Create(arrival)));
        return old;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchFor(Party party)
    {
        Prefetch.Line(start);
        Prefetch.Line(Slots + party.Slot);
    }

    /// <summary>Its width is on the first line, which is not here yet, so this asks for as much as ten participants take.</summary>
    public void PrefetchUsualLength()
    {
        for (var at = 0; at < LengthFor(10); at += Prefetch.CacheLine)
            Prefetch.Line(start + at);
    }

    private struct Header
    {
        public TwoSides Abbo;
        public TwoSides Windows;
        public long BidBeyondLane;
        public long OfferBeyondLane;
        public int Width;
        public ClassId Class;
        public InlineArray2<bool> Emergencies;
        public PartySet NotQuiet;
    }

    private struct Slot
    {
        public TwoSides Quote;
        public Vector128<long> Arrivals;
    }
}
