namespace Ante.Fix.Orders;

/// <summary>The ways that a request ends or waits, and what its firm is told of each.</summary>
internal sealed class Outcomes(RequestQueue requests, Reporter reporter)
{
    /// <summary>For a new order or a replace. One for no more than has filled leaves the order filled.</summary>
    public void Accept(Request request, Order order, int open, string? words = null)
    {
        order.IsElected &= request.Terms!.StopPrice == order.Terms.StopPrice;
        (order.Terms, order.Open, order.Ending) = (request.Terms, open, open == 0 ? OrderStatus.Filled : null);
        order.Restate();
        Finish(request, order, request.Kind == RequestKind.New ? Happening.New : Happening.Replaced, words);
    }

    public void Cancel(Request request, Order order) => Finish(request, order, Happening.Cancelled, words: null);

    public void Refuse(Request request, Order order, Refusal refusal)
    {
        var isHalfReplaced = request.Kind == RequestKind.Replace && order.IsLive && order.Open != order.Leaves;
        requests.Finish(request);
        order.Pending = null;
        if (request.Kind == RequestKind.New)
        {
            order.Ending = OrderStatus.Rejected;
            reporter.Report(order, ExecutionReports.Refusing(order, refusal));
            return;
        }

        if (isHalfReplaced)
        {
            order.Ending = OrderStatus.Cancelled;
            reporter.Report(order, Happening.Cancelled, $"it was withdrawn for a replace, which then failed: {refusal.Words}");
        }

        reporter.RefuseChange(order, request, refusal);
    }

    public void AwaitReturn(Request request, Order order)
    {
        requests.AwaitReturn(request);
        TellPending(request, order, RejectReason.SentAway.Describe());
    }

    public void Shelve(Request request, Order order)
    {
        requests.Shelve(request);
        TellPending(request, order, "it will be sent when the exchange is back");
    }

    private void TellPending(Request request, Order order, string words)
    {
        if (order.Pending is not null)
            return;

        var isCancel = request.Kind == RequestKind.Cancel;
        order.Pending = isCancel ? OrderStatus.PendingCancel : OrderStatus.PendingReplace;
        var report = ExecutionReports.Of(order, isCancel ? Happening.PendingCancel : Happening.PendingReplace, words);
        reporter.Report(order, report.Put(Tags.ClOrdID, request.ClOrdId).Put(Tags.OrigClOrdID, order.ClOrdId));
    }

    private void Finish(Request request, Order order, Happening happening, string? words)
    {
        var original = request.Kind == RequestKind.New ? null : order.ClOrdId;
        (order.ClOrdId, order.Pending) = (request.ClOrdId, null);
        requests.Finish(request);
        reporter.Report(order, ExecutionReports.Of(order, happening, words).Put(Tags.OrigClOrdID, original));
    }
}
