using QuickFix;

namespace Ante.Fix.Orders;

/// <summary>Takes a firm's application messages: answers those that it can, and queues the rest for the exchange.</summary>
internal sealed class Intake(
    Database database,
    OrderStore orders,
    RequestQueue requests,
    Reporter reporter,
    ExchangeLink link,
    GatewayOptions options)
{
    private const int UnsupportedType = 3;
    private const int NotAuthorized = 6;

    private static readonly Refusal Duplicate = new(RefusalCode.Duplicate, "the ClOrdID is already in use");

    public void Take(FirmSession from, Message message)
    {
        // Two engines that each refused the other's refusals would never stop.
        if (message.Type() == MsgType.BUSINESS_MESSAGE_REJECT)
            return;

        if (from.Login.IsDropCopy)
            RefuseMessage(from, message, NotAuthorized, "a drop copy only receives");
        else if (message.Type() == MsgType.ORDER_STATUS_REQUEST)
            TellStatus(from, message, orders.Named(from.Login.Name, message.GetString(Tags.ClOrdID))?.Order);
        else if (KindOf(message) is { } kind)
            TakeRequest(from, message, kind);
        else
            RefuseMessage(from, message, UnsupportedType, "the messages taken here are D, F, G and H");
    }

    private static RequestKind? KindOf(Message message) => message.Type() switch
    {
        "D" => RequestKind.New,
        "F" => RequestKind.Cancel,
        "G" => RequestKind.Replace,
        _ => null,
    };

    private static void RefuseMessage(FirmSession from, Message message, int reason, string words) =>
        from.Reports.Add(Fields.New(MsgType.BUSINESS_MESSAGE_REJECT)
            .Put(Tags.RefSeqNum, message.Header.Get(Tags.MsgSeqNum))
            .Put(Tags.RefMsgType, message.Type())
            .Put(Tags.BusinessRejectRefID, message.Get(Tags.ClOrdID))
            .Put(Tags.BusinessRejectReason, reason)
            .Put(Tags.Text, words));

    /// <summary>How long it waited at the firm, by the firm's own clock.</summary>
    private static TimeSpan AgeOf(Header header) => header.IsSetField(Tags.OrigSendingTime)
        ? TimeSpan.FromTicks(Math.Max(0, (header.GetDateTime(Tags.SendingTime) - header.GetDateTime(Tags.OrigSendingTime)).Ticks))
        : TimeSpan.Zero;

    private void TakeRequest(FirmSession from, Message message, RequestKind kind)
    {
        var name = message.GetString(Tags.ClOrdID);
        var earlier = orders.Named(from.Login.Name, name);
        var isDuplicate = earlier is var (order, day) && (order.IsLive || day == link.TradingDay);
        var mayBeRepeat = message.Header.IsSet(Tags.PossResend) || (isDuplicate && message.Header.IsSet(Tags.PossDupFlag));
        if (earlier is not null && mayBeRepeat)
            TellStatus(from, message, earlier.Value.Order);
        else if (kind != RequestKind.New)
            Change(from, message, kind, isDuplicate);
        else if (isDuplicate)
            reporter.Reply(from, ExecutionReports.Refusing(earlier!.Value.Order, Duplicate).Put(Tags.ClOrdID, name));
        else
            Enter(from, message);
    }

    private void Enter(FirmSession from, Message message)
    {
        var order = orders.New(TermsReader.Echo(message));
        (order.Session, order.ClOrdId, order.Pending) = (from.Login.Name, message.GetString(Tags.ClOrdID), OrderStatus.PendingNew);
        try
        {
            order.Terms = TermsReader.Read(message);
            Queue(order, message, RequestKind.New, order.Terms);
            orders.Save(order);
        }
        catch (RefusalException problem)
        {
            order.Ending = OrderStatus.Rejected;
            reporter.Report(order, ExecutionReports.Refusing(order, problem.Refusal));
        }

        orders.Name(order, order.ClOrdId, link.TradingDay);
    }

    private void Change(FirmSession from, Message message, RequestKind kind, bool isDuplicate)
    {
        var names = (New: message.GetString(Tags.ClOrdID), Original: message.GetString(Tags.OrigClOrdID));
        var order = orders.Named(from.Login.Name, names.Original)?.Order;
        if (order is null || isDuplicate)
        {
            reporter.RefuseChange(from, order, kind, names, isDuplicate ? Duplicate : Refusal.UnknownOrder);
            return;
        }

        orders.Name(order, names.New, link.TradingDay);
        try
        {
            if (!order.IsLive)
                throw new RefusalException(Refusal.Finished.Code, Refusal.Finished.Words);
            Queue(order, message, kind, kind == RequestKind.Cancel ? null : TermsReader.Read(message, TermsUnder(names.Original, order)));
        }
        catch (RefusalException problem)
        {
            reporter.RefuseChange(from, order, kind, (names.New, order.ClOrdId!), problem.Refusal);
        }
    }

    /// <summary>A replace may follow one that has no answer yet, but not undo one that its sender has not seen.</summary>
    private Terms TermsUnder(string name, Order order) => name == order.ClOrdId ? order.Terms
        : requests.Of(order).FirstOrDefault(request => request.ClOrdId == name)?.Terms
            ?? throw new RefusalException(RefusalCode.Other, "OrigClOrdID (41) is not the order's latest ClOrdID");

    private void Queue(Order order, Message message, RequestKind kind, Terms? terms)
    {
        var name = message.GetString(Tags.ClOrdID);
        if (name.Length > Limits.IdLength)
            throw new RefusalException(RefusalCode.Other, $"ClOrdID (11) has at most {Limits.IdLength} characters");
        if (requests.Count >= Limits.Requests)
            throw new RefusalException(RefusalCode.ExceedsLimit, $"the member has {Limits.Requests:N0} requests unanswered");

        var life = options.StaleAfter - AgeOf(message.Header);
        requests.Add(new Request
        {
            Id = database.NextNumber(),
            OrderKey = order.Key,
            Kind = kind,
            ClOrdId = name,
            Terms = terms,
            StaleAt = options.Time.GetUtcNow() + (life > TimeSpan.Zero ? life : TimeSpan.Zero),
        });
    }

    private void TellStatus(FirmSession to, Message message, Order? order)
    {
        var name = message.GetString(Tags.ClOrdID);
        var report = order is null
            ? ExecutionReports.Refusing(
                new Order { Id = "NONE", ClOrdId = name, Terms = TermsReader.Echo(message), Ending = OrderStatus.Rejected },
                Refusal.UnknownOrder,
                Happening.Status)
            : ExecutionReports.Of(order, Happening.Status);
        reporter.Reply(to, report.Put(Tags.OrdStatusReqID, message.Get(Tags.OrdStatusReqID)));
    }
}
