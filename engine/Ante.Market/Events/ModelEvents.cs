namespace Ante.Market.Events;

/// <param name="Sale">Null for a buyer, and for a quote.</param>
internal readonly record struct TradeSide(MemberId Member, OrderId OrderId = default, SaleMark? Sale = null)
{
    public static TradeSide Of(in Order order) => new(order.Owner, order.Id, order.Sale);
}

/// <summary>Encodes the private events that only the auto-ex and montage models have.</summary>
internal sealed class ModelEvents(EventStream stream, Roster roster, MarketClock clock) : PrivateEventWriter(stream, roster, clock)
{
    public void SignedOn(Seat seat, bool on) =>
        _ = new SignedOnEncoder(For(seat.Member.Id, SignedOnEncoder.EmptyLength))
        {
            Header = Next(seat.Member.Id),
            ClassName = seat.Class.Name,
            On = OneIf(on),
        };

    public void AutoExNotice(MemberId to, Member member, OptionClass optionClass, bool isDelegated) =>
        _ = new AutoExNoticeEncoder(For(to, AutoExNoticeEncoder.EmptyLength))
        {
            Header = Next(to),
            Member = member.Name,
            ClassName = optionClass.Name,
            IsDelegated = OneIf(isDelegated),
        };

    public void PetitionChanged(MemberId to, Seat petitioner, AutoExTerms terms, PetitionStatus status) =>
        _ = new PetitionChangedEncoder(For(to, PetitionChangedEncoder.EmptyLength))
        {
            Header = Next(to),
            Petitioner = petitioner.Member.Name,
            ClassName = petitioner.Class.Name,
            AutoMatch = terms.AutoMatch,
            ImproveTicks = terms.ImproveTicks,
            AwayTicks = terms.AwayTicks,
            MinSpread = terms.MinSpread,
            MaxSpread = terms.MaxSpread,
            Status = status,
        };

    public void Declined(MemberId to, Member member, Series series, Side side, Level declined) =>
        _ = new DeclinedEncoder(For(to, DeclinedEncoder.EmptyLength))
        {
            Header = Next(to),
            Member = member.Name,
            Size = declined.Size,
            Series = series.Id,
            Price = declined.Price,
            Side = side,
        };

    public void Delivered(in Link link, in Order order, Timestamp expiresAt) =>
        _ = new DeliveredEncoder(For(link.Exchange, DeliveredEncoder.EmptyLength))
        {
            Header = Next(link.Exchange),
            Owner = Roster[order.Owner].Name,
            OrderId = order.Id,
            LinkNumber = link.Number,
            ExpiresAt = expiresAt,
            Series = order.Series,
            Price = link.Price,
            Size = link.Size,
            Side = order.Side,
        };

    /// <summary>Names each side of a trade to the other.</summary>
    public void Counterparties(in TradeSide one, in TradeSide other, in Print print)
    {
        Counterparty(one, other.Member, print);
        Counterparty(other, one.Member, print);
    }

    private void Counterparty(in TradeSide to, MemberId other, in Print print) =>
        _ = new CounterpartyEncoder(For(to.Member, CounterpartyEncoder.EmptyLength))
        {
            Header = Next(to.Member),
            OrderId = to.OrderId,
            Counterparty = Roster[other].Name,
            TradeNumber = print.Number,
            Series = print.Series,
            Sale = to.Sale,
        };
}
