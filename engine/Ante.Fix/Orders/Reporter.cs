namespace Ante.Fix.Orders;

/// <summary>Stores an order's new state together with the report of it, for its own session and for each drop copy.</summary>
internal sealed class Reporter(string member, Database database, OrderStore orders, ExchangeLink link)
{
    private (long Event, int Count) reported;

    public List<FirmSession> Sessions { get; set; } = [];

    /// <returns>The report's ExecID.</returns>
    public string Report(Order order, Message report)
    {
        orders.Save(order);
        var execId = NextExecId();
        Stamp(report, execId);
        SessionOf(order)?.Reports.Add(report);

        report.Put(Tags.CopyMsgIndicator, "Y");
        foreach (var copy in Sessions.Where(session => session.Login is { IsDropCopy: true, IsRevoked: false }))
            copy.Reports.Add(report);
        return execId;
    }

    public string Report(Order order, Happening happening, string? words = null) =>
        Report(order, ExecutionReports.Of(order, happening, words));

    /// <summary>For a report that changes no order, so that no drop copy wants it. FIX gives a status the ExecID 0.</summary>
    public void Reply(FirmSession to, Message report) =>
        to.Reports.Add(Stamp(report, report.GetChar(Tags.ExecType) == (char)Happening.Status ? "0" : NextExecId()));

    public void RefuseChange(Order order, Request request, Refusal refusal)
    {
        orders.Save(order);
        RefuseChange(SessionOf(order)!, order, request.Kind, (request.ClOrdId, order.ClOrdId!), refusal);
    }

    public void RefuseChange(FirmSession to, Order? order, RequestKind kind, (string New, string Original) names, Refusal refusal) =>
        to.Reports.Add(Fields.New(MsgType.ORDER_CANCEL_REJECT)
            .Put(Tags.OrderID, order?.Id ?? "NONE")
            .Put(Tags.ClOrdID, names.New)
            .Put(Tags.OrigClOrdID, names.Original)
            .Put(Tags.OrdStatus, (char)(order?.Status ?? OrderStatus.Rejected))
            .Put(Tags.CxlRejResponseTo, kind == RequestKind.Cancel ? '1' : '2')
            .Put(Tags.CxlRejReason, refusal.CxlRejReason)
            .Put(Tags.Text, refusal.Words)
            .Put(Tags.TransactTime, link.Now));

    private FirmSession? SessionOf(Order order) => Sessions.Find(session => session.Login.Name == order.Session);

    private Message Stamp(Message report, string execId) =>
        report.Put(Tags.ExecID, execId).Put(Tags.TransactTime, link.Cause?.Time.ToDateTimeOffset() ?? link.Now);

    /// <summary>The member's event number where there is one, so that a report can be found in the exchange's own records.</summary>
    private string NextExecId()
    {
        if (link.Cause is not { Number: var number })
            return $"{database.Tag}:{database.NextNumber()}";
        reported = (number, reported.Event == number ? reported.Count + 1 : 1);
        return reported.Count == 1 ? $"{member}:{number}" : $"{member}:{number}:{reported.Count}";
    }
}
