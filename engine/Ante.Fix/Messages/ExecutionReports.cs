namespace Ante.Fix.Messages;

/// <summary>The values of ExecType.</summary>
internal enum Happening
{
    New = '0',
    Cancelled = '4',
    Replaced = '5',
    PendingCancel = '6',
    Rejected = '8',
    Expired = 'C',
    Restated = 'D',
    PendingReplace = 'E',
    Trade = 'F',
    TradeCorrect = 'G',
    TradeCancel = 'H',
    Status = 'I',
}

/// <summary>An order as it stands, as an ExecutionReport. It has no field that FIX 4.4's dictionary lacks.</summary>
internal static class ExecutionReports
{
    private const int MarketOption = 8;

    public static Message Of(Order order, Happening happening, string? words = null)
    {
        var (report, terms) = (Fields.New(MsgType.EXECUTION_REPORT), order.Terms);
        report.Put(Tags.OrderID, order.Id).Put(Tags.ClOrdID, order.ClOrdId).Put(Tags.Text, words);
        report.Put(Tags.ExecType, (char)happening).Put(Tags.OrdStatus, (char)order.Status);
        report.Put(Tags.ExecRestatementReason, happening == Happening.Restated ? MarketOption : null);
        report.Put(Tags.Side, terms.Side).Put(Tags.OrderQty, terms.Quantity).Put(Tags.Account, terms.Account);
        report.Put(Tags.CumQty, order.Filled).Put(Tags.LeavesQty, order.Leaves).Put(Tags.AvgPx, order.AveragePrice);
        report.Put(Tags.WorkingIndicator, order is { IsHeld: true, IsLive: true } ? "N" : null);
        Instruments.Write(report, terms);
        return terms.Capacity is null ? report : WithInstructions(report, terms);
    }

    public static Message Refusing(Order order, Refusal refusal, Happening happening = Happening.Rejected) =>
        Of(order, happening, refusal.Words).Put(Tags.OrdRejReason, (int)refusal.Code);

    public static Message Trading(this Message report, long trade, long size, Price price) =>
        report.Put(Tags.SecondaryExecID, trade == 0 ? null : trade).Put(Tags.LastQty, size).Put(Tags.LastPx, price.Dollars);

    private static Message WithInstructions(Message report, Terms terms) => report
        .Put(Tags.OrdType, (terms.Price, terms.StopPrice) switch { (null, null) => '1', (_, null) => '2', (null, _) => '3', _ => '4' })
        .Put(Tags.Price, terms.Price)
        .Put(Tags.StopPx, terms.StopPrice)
        .Put(Tags.TimeInForce, CodeOf(terms.TimeInForce))
        .Put(Tags.OrderCapacity, terms.Capacity)
        .Put(Tags.OrderRestrictions, terms.Origin == Origin.MarketMaker ? '5' : null)
        .Put(Tags.PositionEffect, terms.PositionEffect);

    private static char CodeOf(TimeInForce timeInForce) => timeInForce switch
    {
        TimeInForce.Gtc => '1',
        TimeInForce.Ioc => '3',
        TimeInForce.Fok => '4',
        TimeInForce.Close => '7',
        _ => '0',
    };
}
