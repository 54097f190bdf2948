using Ante.Market;
using Ante.Market.Events;

using Ante.Market.Trading;

namespace Ante.Load.Checking;

/// <summary>Checks what always holds in the market (section 9 of the rules) from its commands and events alone.</summary>
internal sealed class MarketPromises : MessageHandler
{
    private readonly Dictionary<(MemberId Owner, OrderId Id), LiveOrder> orders = [];
    private readonly Dictionary<(SeriesId, Side, Price?), long> customersBooked = [];
    private readonly Dictionary<(SeriesId Series, Price Price, Side Side), long> unallocated = [];
    private readonly HashSet<MemberId> firms = [];
    private readonly Dictionary<ClassId, MarketModel> models = [];
    private readonly Dictionary<SeriesId, ClassId> classes = [];
    private readonly HashSet<(MemberId, SeriesId)> mayBeClosing = [];
    private readonly QuoteAllowances quotes = new();
    private readonly List<(SeriesId, Side, Price?)> nonCustomerFills = [];
    private readonly byte[] unmarked = new byte[Schema.MaxMessageLength];
    private ((MemberId, OrderId) Key, LiveOrder Order)? entering;
    private bool isAdmittingFirm;
    private TradeKind lastTrade;

    public void OnCommand(in Envelope marked)
    {
        var command = new Envelope(marked.Member, Schema.Unmarked(marked.Message, unmarked));
        quotes.OnCommand(command, Schema.TypeOf(marked.Message) == MessageType.NewDirectedOrder);
        if (ClosingQuoteDecoder.TryWrap(marked.Message, out var closing))
            mayBeClosing.Add((marked.Member, closing.Series));
        if (NewMarkedOrderDecoder.TryWrap(marked.Message, out var withMarks) && withMarks.Closing == 1)
            mayBeClosing.Add((marked.Member, withMarks.Series));

        isAdmittingFirm = AdmitMemberDecoder.TryWrap(command.Message, out var admission)
            && admission.Role is Role.Firm or Role.Broker or Role.Exchange;
        entering = null;
        if (ClaimForCustomerDecoder.TryWrap(command.Message, out var claim))
            entering = ((command.Member, claim.OrderId), new LiveOrder(claim.Series, claim.Side, true, claim.Price, claim.Size, false));
        if (NewOrderDecoder.TryWrap(command.Message, out var order) && !orders.ContainsKey((command.Member, order.OrderId)))
        {
            var isCustomers = firms.Contains(command.Member) && order.Origin is null or Origin.Customer;
            entering =
                ((command.Member, order.OrderId), new LiveOrder(order.Series, order.Side, isCustomers, order.Price, order.Size, false));
        }
    }

    /// <summary>Once every window has closed.</summary>
    public void CheckTotals() => Require(unallocated.Values.All(size => size == 0), "bought, sold and printed contracts differ");

    public override void Handle(ReadOnlySpan<byte> message)
    {
        // A trade's fills come together, in any order, so priority is judged when they end.
        if (Schema.TypeOf(message) is not (MessageType.Fill or MessageType.DisplayBookChanged))
        {
            Require(!nonCustomerFills.Exists(IsCustomerBooked), "a non-customer filled while a customer waited");
            nonCustomerFills.Clear();
        }

        quotes.Handle(message);
        base.Handle(message);
    }

    protected override void OnMemberAdmitted(MemberAdmittedDecoder message)
    {
        if (isAdmittingFirm)
            firms.Add(message.Member);
    }

    protected override void OnClassListed(ClassListedDecoder message) => models[message.ClassId] = message.Model;

    protected override void OnSeriesListed(SeriesListedDecoder message) => classes[message.Series] = message.ClassId;

    protected override void OnAbbos(AbbosDecoder message)
    {
        foreach (var change in message.Changes)
            Require(change.Bid.IsEmpty || change.Offer.IsEmpty || change.Bid.Price < change.Offer.Price, "the ABBO is locked or crossed");
    }

    protected override void OnTrade(TradeDecoder message)
    {
        lastTrade = message.Kind;
        foreach (var side in lastTrade.IsOpenOutcry() ? Sides.Both : [])
            Require(!IsCustomerBooked((message.Series, side, message.Price)), "the crowd traded while a customer waited");
        Add(unallocated, (message.Series, message.Price, Side.Buy), message.Size);
        Add(unallocated, (message.Series, message.Price, Side.Sell), message.Size);
    }

    protected override void OnFill(FillDecoder message)
    {
        Add(unallocated, (message.Series, message.Price, message.Side), -message.Size);

        // An order that a broker holds in the crowd is known only by its fills.
        if (lastTrade.IsOpenOutcry() && !orders.ContainsKey((message.Header.Member, message.OrderId)))
            return;

        var isCustomers = !message.OrderId.IsEmpty && Trade(message.Header, message.OrderId, message.Size, message.Price).IsCustomers;
        if (!isCustomers && MustYield(message.Header.Member, message.Series))
            nonCustomerFills.Add((message.Series, message.Side, message.Price));
    }

    protected override void OnClaimed(ClaimedDecoder message)
    {
        if (!message.OrderId.IsEmpty)
            Trade(message.Header, message.OrderId, message.Size, message.Price);
    }

    protected override void OnAllocated(AllocatedDecoder message)
    {
        Require(message.Size <= message.Claim, "a claimant won more than he claimed");
        Add(unallocated, (message.Series, message.Price, message.Side), -message.Size);
    }

    protected override void OnOrderBooked(OrderBookedDecoder message) =>
        Change(message.Header, message.OrderId, order => order with { IsBooked = true });

    protected override void OnOrderDisplayed(OrderDisplayedDecoder message) =>
        Change(message.Header, message.OrderId, order => order with { IsBooked = false });

    protected override void OnOrderHeld(OrderHeldDecoder message) => Change(message.Header, message.OrderId, order => order);

    protected override void OnOrderSentAway(OrderSentAwayDecoder message) => Change(message.Header, message.OrderId, order => order);

    protected override void OnOrderCancelled(OrderCancelledDecoder message) =>
        Require(
            Change(message.Header, message.OrderId, order => order with { Size = 0 }).Size == message.Size,
            "a cancel is not of what was open");

    protected override void OnOrderReplaced(OrderReplacedDecoder message)
    {
        var (limit, size) = (message.Price, message.Size);
        Change(
            message.Header,
            message.OrderId,
            order => order with { IsBooked = order.IsBooked && limit == order.Limit && size <= order.Size, Limit = limit, Size = size });
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new BrokenPromiseException(otherwise);
    }

    private static void Add<TKey>(Dictionary<TKey, long> totals, TKey key, long size)
        where TKey : notnull => totals[key] = totals.GetValueOrDefault(key) + size;

    private bool IsCustomerBooked((SeriesId, Side, Price?) place) => customersBooked.GetValueOrDefault(place) != 0;

    private MarketModel ModelOf(SeriesId series) => models.GetValueOrDefault(classes.GetValueOrDefault(series));

    private bool MustYield(MemberId member, SeriesId series) =>
        lastTrade is not (TradeKind.Opening or TradeKind.Closing or TradeKind.Away) && ModelOf(series) switch
        {
            MarketModel.Ante => true,
            MarketModel.AutoEx => !mayBeClosing.Contains((member, series)),
            _ => false,
        };

    private LiveOrder Trade(EventHeader header, OrderId id, int size, Price price)
    {
        var order = Change(header, id, order => order with { Size = order.Size - size });
        Require(size <= order.Size, "an order traded beyond its size");
        Require(order.Limit is not { } limit || !price.IsBetterThan(limit, order.Side), "an order traded beyond its limit");
        return order;
    }

    /// <returns>The order as it was. A new one comes to life with its first event.</returns>
    private LiveOrder Change(EventHeader header, OrderId id, Func<LiveOrder, LiveOrder> change)
    {
        var key = (header.Member, id);
        if (!orders.Remove(key, out var before))
        {
            before = entering is var (entered, order) && entered == key
                ? order
                : throw new BrokenPromiseException("an event is about no live order");
            entering = null;
        }

        var after = change(before);
        Add(customersBooked, (before.Series, before.Side, before.Limit), -before.CustomersBookedSize);
        Add(customersBooked, (after.Series, after.Side, after.Limit), after.CustomersBookedSize);
        if (after.Size > 0)
            orders[key] = after;
        return before;
    }

    private sealed record LiveOrder(SeriesId Series, Side Side, bool IsCustomers, Price? Limit, int Size, bool IsBooked)
    {
        public int CustomersBookedSize => IsCustomers && IsBooked ? Size : 0;
    }
}
