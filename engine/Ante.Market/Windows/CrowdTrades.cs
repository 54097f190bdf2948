namespace Ante.Market.Windows;

/// <summary>
/// Trades that were made by voice. Each leg prints, the order fills, and the crowd's answers become claims on the other side, which
/// Quick Trade or the specialist allocates.
/// </summary>
internal sealed class CrowdTrades(
    Catalog catalog,
    Roster roster,
    OrderPool orders,
    OrderBooks books,
    CrowdTradeRules rules,
    CrowdAnswers answers,
    ClaimBook book,
    PostTradeAllocation quickTrade,
    HandAllocation byHand,
    Tape tape,
    Settlement settlement,
    MarketClock clock,
    WindowEvents events)
{
    public RejectReason? Enter(Member sender, in EnterCrowdTradeDecoder sent)
    {
        if (rules.Check(sender, sent) is { } reason)
            return reason;

        byte place = 0;
        foreach (var leg in sent.Legs)
        {
            var series = catalog[leg.Series];
            FillOrder(series, sent, leg);
            var window = ClaimsOfTheCrowd(series, sent, leg);
            window.Leg = sent.Legs.Count > 1 ? ++place : place;
            if (sent.Quick == 1 || !series.Class.IsSpecialist(sender))
                quickTrade.Allocate(series, window);
            else
                byHand.LeaveToSpecialist(series, window);
            settlement.Finish(series);
        }

        return null;
    }

    private static TradeKind KindOf(in EnterCrowdTradeDecoder sent) => sent switch
    {
        { Legs.Count: > 1 } => TradeKind.Complex,
        { Cross: Cross.Facilitation } => TradeKind.Facilitation,
        { Cross: Cross.Solicited } => TradeKind.Solicited,
        _ => TradeKind.Crowd,
    };

    private void FillOrder(Series series, in EnterCrowdTradeDecoder sent, in EnterCrowdTradeLegsEntryDecoder leg)
    {
        var (owner, print) = (roster.Find(sent.Owner)!.Id, tape.Print(series, leg.Price, leg.Size, KindOf(sent), leg.Side));
        if (orders.Find(owner, sent.OrderId) is not 0 and var index)
            books.Fill(series, ref orders[index], leg.Size, print);
        else
            tape.Fill(owner, sent.OrderId, leg.Side, leg.Size, sizeLeft: 0, print);
    }

    private TakeWindow ClaimsOfTheCrowd(Series series, in EnterCrowdTradeDecoder sent, in EnterCrowdTradeLegsEntryDecoder leg)
    {
        var units = CrowdTradeRules.UnitsIn(sent);
        var window = new TakeWindow
        {
            Number = ++book.Opened,
            Kind = sent.Cross == Cross.None ? WindowKind.Crowd : WindowKind.Cross,
            Series = series.Id,
            Side = leg.Side.Opposite(),
            Price = leg.Price,
            Pool = leg.Size,
            Lot = leg.Size / units,
            ClosesAt = clock.Now,
        };
        foreach (var answer in answers.All)
        {
            ref var claim = ref book.AddClaim(ref window, answer.Party, answer.Member.Id, clock.NextArrival());
            (claim.Size, claim.IsOnParity) = (Math.Min(units, answer.Units) * window.Lot, answer.IsOnParity);
            events.Claimed(claim.Member, default, window, (int)claim.Size);
        }

        return window;
    }
}
