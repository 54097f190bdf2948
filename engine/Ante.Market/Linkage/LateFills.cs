namespace Ante.Market.Linkage;

/// <summary>
/// Settles a fill that comes after its link timed out. The other exchange has traded, so someone here must take it: the order, as far as
/// it still wants to, and then the specialist who sent it.
/// </summary>
internal sealed class LateFills(
    Catalog catalog, OrderPool orders, TimedOutLinks timedOut, LinkageOrders linkage, AwayFills fills, Settlement settlement,
    LinkageEvents events)
{
    public RejectReason? Report(Member sender, in ReportLinkageFillDecoder sent)
    {
        var fill = new AwayFill(sent.Price, sent.Size, sent.NoBidTrade);
        if (sent.Late == 0 || timedOut.Find(sent.LinkNumber) is not { } link || link.Exchange != sender.Id)
            return linkage.Answer(sender, sent.LinkNumber, fill);
        if ((catalog.Check(link.Series, out var series) ?? fill.Check(link.Side, link.Price, link.Size)) is { } reason)
            return reason;

        ref var order = ref orders[orders.Find(link.Owner, link.OrderId)];
        var wanted = StillWants(series, order, link.Side, sent.Price) ? Math.Min(order.Size, fill.Size) : 0;
        timedOut.Remove(link.Number);
        events.FilledLate(link.Exchange, link, fill, fill.Size - wanted);
        events.FilledLate(series.Class.MemberAt(Party.Specialist).Id, link, fill, fill.Size - wanted);

        var print = fills.Print(series, link.Exchange, link.Side, fill);
        if (wanted > 0)
            fills.GiveOrder(series, ref order, wanted, print);
        if (wanted < fill.Size)
            fills.GiveSpecialist(series, link.Side, fill.Size - wanted, print);
        settlement.Finish(series);
        return null;
    }

    /// <summary>One that is away again may fill there, and one whose class is moving has been copied as it is.</summary>
    private static bool StillWants(Series series, in Order order, Side side, Price price) =>
        order.Place is OrderPlace.CentralBook or OrderPlace.DisplayBook && order.Has(OrderMarks.TimedOut) && order.Series == series.Id
        && order.Side == side && order.Limit.Reaches(price, side) && series.Class.Stage == MoveStage.Settled;
}
