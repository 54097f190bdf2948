namespace Ante.Market.Events;

/// <summary>Encodes the private events of a class's rotations, and of its supervision.</summary>
internal sealed class FloorEvents(EventStream stream, Roster roster, MarketClock clock) : PrivateEventWriter(stream, roster, clock)
{
    public void Indication(MemberId to, Series series) =>
        _ = new IndicationEncoder(For(to, IndicationEncoder.EmptyLength))
        {
            Header = Next(to),
            Volume = series.Indication.Volume,
            Imbalance = series.Indication.Imbalance,
            Series = series.Id,
            Price = series.Indication.IsShown ? series.Indication.Price : null,
            NeedsPrice = OneIf(series.Indication.NeedsPrice),
        };

    public void Skipped(MemberId to, Series series, RejectReason reason) =>
        _ = new SeriesSkippedEncoder(For(to, SeriesSkippedEncoder.EmptyLength))
        {
            Header = Next(to),
            Series = series.Id,
            Reason = reason,
        };

    public void TakeSizeChanged(MemberId to, OptionClass optionClass) =>
        _ = new TakeSizeChangedEncoder(For(to, TakeSizeChangedEncoder.EmptyLength))
        {
            Header = Next(to),
            ClassName = optionClass.Name,
            TakeSize = optionClass.Settings.NextTakeSize,
        };

    public void QuoteAssistChanged(MemberId to, OptionClass optionClass, AssistState state, Member? official, AssistGround? ground) =>
        _ = new QuoteAssistChangedEncoder(For(to, QuoteAssistChangedEncoder.EmptyLength))
        {
            Header = Next(to),
            ClassName = optionClass.Name,
            Official = official?.Name ?? default,
            State = state,
            Ground = ground,
        };

    public void AssignmentChanged(MemberId to, Member trader, OptionClass optionClass, AssignmentStatus status) =>
        _ = new AssignmentChangedEncoder(For(to, AssignmentChangedEncoder.EmptyLength))
        {
            Header = Next(to),
            Trader = trader.Name,
            ClassName = optionClass.Name,
            Status = status,
        };

    public void PresenceChanged(Seat seat) =>
        _ = new PresenceChangedEncoder(For(seat.Member.Id, PresenceChangedEncoder.EmptyLength))
        {
            Header = Next(seat.Member.Id),
            ClassName = seat.Class.Name,
            On = OneIf(!seat.IsAway),
        };

    public void NullificationAsked(in NoBidTrade trade, Member buyer) =>
        _ = new NullificationAskedEncoder(For(trade.Exchange, NullificationAskedEncoder.EmptyLength))
        {
            Header = Next(trade.Exchange),
            Buyer = buyer.Name,
            TradeNumber = trade.Number,
            NoBidTrade = trade.NumberAway,
            Series = trade.Series,
        };

    public void NullificationChanged(MemberId to, in NoBidTrade trade, in NoBidPart part, Member? official) =>
        _ = new NullificationChangedEncoder(For(to, NullificationChangedEncoder.EmptyLength))
        {
            Header = Next(to),
            OrderId = to == part.Member ? part.OrderId : default,
            Buyer = part.Side == Side.Buy ? Roster[part.Member].Name : default,
            Official = official?.Name ?? default,
            TradeNumber = trade.Number,
            Size = part.Size,
            Series = trade.Series,
            Price = trade.Price,
            Side = part.Side,
            Status = part.Status,
        };
}
