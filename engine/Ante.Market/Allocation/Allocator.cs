namespace Ante.Market.Allocation;

/// <summary>Fills what rests at a side's best price: customers in time order, then the specialist's share, then the others'.</summary>
internal sealed class Allocator(OrderPool orders, CentralBook central, OrderBooks books, Declines declines, RiskLimits risk, Tape tape)
{
    private readonly Crowd crowd = new();
    private readonly Parity parity = new();

    /// <summary>The fills are at the print's price, which may be better for the taker than the price where they rest.</summary>
    public void FillBest(Series series, Side side, long quantity, in Print print)
    {
        var rank = side.RankOf(series[side].Best.Price);
        if (series.IsAutoEx)
            quantity -= FillClosingTraders(series, side, rank, quantity, print);
        quantity -= FillOrders(series, side, rank, Party.Customers, quantity, long.MaxValue, print);
        if (quantity == 0)
            return;

        Gather(series[side], rank, withDealers: true);
        var allocated = crowd.Allocate(quantity, series.Settings.Schedule, series.Settings.Sharing);
        Invariant.Require(allocated == quantity, "a trade is no larger than the size shown");
        FillParts(series, side, rank, Party.Specialist, crowd.SpecialistsShare, print);
        for (var place = 0; place < crowd.OtherCount; place++)
            FillParts(series, side, rank, crowd.Other(place).Party, crowd.Other(place).Share, print);
    }

    public bool HasParticipantAtBest(in BookSide side)
    {
        Gather(side, side.Side.RankOf(side.Best.Price), withDealers: false);
        return !crowd.IsEmpty;
    }

    /// <summary>Gives the participants at the best price what exceeds the size shown. It goes by their sizes, so it comes first.</summary>
    public void FillExcess(Series series, Side side, int excess, in Print print)
    {
        Gather(series[side], side.RankOf(series[side].Best.Price), withDealers: false);
        crowd.AllocateExcess(excess, series.Settings);
        FillBeyondSize(series, side, Party.Specialist, crowd.SpecialistsShare, print);
        for (var place = 0; place < crowd.OtherCount; place++)
            FillBeyondSize(series, side, crowd.Other(place).Party, crowd.Other(place).Share, print);
    }

    /// <summary>The size of the firms' orders at the best price: all that a participant may take.</summary>
    public long BookedAtBest(in BookSide side)
    {
        var rank = side.Side.RankOf(side.Best.Price);
        return SizeOf(central.QueueAtTop(side, rank, Party.Customers)) + SizeOf(central.QueueAtTop(side, rank, Party.Dealers));
    }

    /// <summary>Fills firms' orders alone: customers in time order, then the others in time order.</summary>
    public void FillBooked(Series series, Side side, long quantity, in Print print)
    {
        var rank = side.RankOf(print.Price);
        quantity -= FillOrders(series, side, rank, Party.Customers, quantity, long.MaxValue, print);
        FillOrders(series, side, rank, Party.Dealers, quantity, long.MaxValue, print);
    }

    private long SizeOf(int queue) => queue == 0 ? 0 : central[queue].Size;

    private void Gather(in BookSide side, int rank, bool withDealers)
    {
        crowd.Clear();
        for (var queue = side.Orders.Top; queue != 0 && central.RankOf(queue) == rank; queue = central.After(queue))
        {
            var (party, size, arrival) = (central.PartyOf(queue), central[queue].Size, orders[central[queue].First].Arrival);
            if (party.IsParticipant ? side.Quotes[party].Rank != rank : withDealers && party == Party.Dealers)
                AddToCrowd(party, size, arrival, withDealers);
        }

        for (byte slot = 0; slot < side.Quotes.Width; slot++)
        {
            var (party, quote) = (new Party(slot), side.Quotes[new Party(slot)]);
            if (quote.Rank != rank)
                continue;

            // A participant's quote and own orders count as one.
            var queue = central.QueueAtTop(side, rank, party);
            var arrival = queue == 0 ? quote.Arrival : Math.Min(quote.Arrival, orders[central[queue].First].Arrival);
            AddToCrowd(party, quote.Size + SizeOf(queue), arrival, withDealers);
        }
    }

    /// <summary>One who declines takes nothing of what exceeds the size shown, which is allocated without the dealers.</summary>
    private void AddToCrowd(Party party, long size, long arrival, bool withDealers)
    {
        if (declines.MostOf(party) is { } most)
            size = withDealers ? Math.Min(size, most) : 0;
        if (size > 0)
            crowd.Add(party, size, arrival);
    }

    /// <summary>Traders who reduce their positions are on parity with the customers. The specialist, as their agent, is not.</summary>
    /// <returns>What they got.</returns>
    private long FillClosingTraders(Series series, Side side, int rank, long quantity, in Print print)
    {
        var customers = SizeOf(central.QueueAtTop(series[side], rank, Party.Customers));
        var traders = customers == 0 ? [] : series.Class.Seats[1..];
        parity.Clear();
        foreach (var seat in traders)
        {
            if (Math.Min(ClosingSizeOf(series, side, rank, seat!.Party), declines.MostOf(seat.Party) ?? long.MaxValue) is > 0 and var size)
                parity.Add(seat.Member.Id, size, seat.DirectsPercent);
        }

        var filled = parity.Allocate(quantity, customers);
        foreach (var seat in traders)
            FillClosing(series, side, rank, seat!, parity.ShareOf(seat!.Member.Id), print);
        return filled;
    }

    private long ClosingSizeOf(Series series, Side side, int rank, Party party)
    {
        var (size, queue) = ((long)ClosingQuoteOf(series, side, rank, party), central.QueueAtTop(series[side], rank, party));
        for (var index = queue == 0 ? 0 : central[queue].First; index != 0; index = orders[index].Next)
            size += orders[index].Has(OrderMarks.Closing) ? orders[index].Size : 0;
        return size;
    }

    private static int ClosingQuoteOf(Series series, Side side, int rank, Party party) =>
        series[side].Quotes[party] is var quote && quote.Rank == rank && series.ClosingQuotes!.Has(party, side) ? quote.Size : 0;

    /// <summary>His closing quote, and then his closing orders in time order.</summary>
    private void FillClosing(Series series, Side side, int rank, Seat seat, long share, in Print print)
    {
        if (share == 0)
            return;

        risk.CountFill(seat, share, print);
        declines.NoteTaken(seat.Party, share);
        var ofQuote = (int)Math.Min(share, ClosingQuoteOf(series, side, rank, seat.Party));
        if (ofQuote > 0)
            FillQuote(series, series[side], seat.Party, ofQuote, print);
        FillOrders(series, side, rank, seat.Party, share - ofQuote, long.MaxValue, print, OrderMarks.Closing);
    }

    /// <summary>Fills one party's quote and orders, in time order.</summary>
    private void FillParts(Series series, Side side, int rank, Party party, long share, in Print print)
    {
        if (share == 0)
            return;
        if (party.IsParticipant)
            risk.CountFill(series.Class.SeatOf(party), share, print);

        if (party.IsParticipant && series[side].Quotes[party] is var quote && quote.Rank == rank)
        {
            share -= FillOrders(series, side, rank, party, share, quote.Arrival, print);
            var size = (int)Math.Min(share, quote.Size);
            if (size > 0)
                FillQuote(series, series[side], party, size, print);
            share -= size;
        }

        FillOrders(series, side, rank, party, share, long.MaxValue, print);
    }

    public void FillQuote(Series series, in BookSide side, Party party, int size, in Print print)
    {
        var (seat, quoted) = (series.Class.SeatOf(party), series.QuotedSizes.Of(side, party));
        tape.Fill(seat.Member.Id, default, side.Side, size, side.Quotes.Decrement(party, size), print);
        series.QuotedSizes.Keep(side, party, quoted);
        risk.CountPartOfQuote(seat, size, quoted);
    }

    /// <returns>What was filled.</returns>
    private long FillOrders(
        Series series, Side side, int rank, Party party, long quantity, long arrivedBefore, in Print print, OrderMarks only = default)
    {
        var queue = quantity == 0 ? 0 : central.QueueAtTop(series[side], rank, party);
        var left = quantity;
        for (var next = queue == 0 ? 0 : central[queue].First; next != 0 && left > 0 && orders[next].Arrival < arrivedBefore;)
        {
            ref var order = ref orders[next];
            var size = (order.Marks & only) == only ? (int)Math.Min(left, order.Size) : 0;
            (next, left) = (order.Next, left - size);
            if (size > 0)
                books.Fill(series, ref order, size, print);
        }

        return quantity - left;
    }

    private void FillBeyondSize(Series series, Side side, Party party, long size, in Print print)
    {
        if (size == 0)
            return;

        tape.Fill(series.Class.MemberAt(party).Id, default, side, (int)size, series[side].Quotes[party].Size, print);
        risk.CountFill(series.Class.SeatOf(party), size, print);
    }
}
