namespace Ante.Fix.Orders;

/// <summary>
/// Turns requests into commands. FIX's OrderQty counts what has filled, but the exchange's replace sets the open size, so a fill that
/// crosses it would be traded twice. A replace that loses its place anyway therefore cancels first, and then enters exactly the rest.
/// One that only shrinks the order keeps its place, and says how much to take off.
/// </summary>
internal sealed class Router(OrderStore orders, RequestQueue requests, Outcomes outcomes, ExchangeLink link, TimeProvider time)
{
    private const int MostOnTheirWay = 1000;

    private static readonly Refusal Unreachable = new(RefusalCode.ExchangeClosed, "the gateway is not connected to the exchange");
    private static readonly Refusal Stale = new(RefusalCode.Stale, "it was held up for too long on its way to the exchange");
    private static readonly Refusal NotTheSame = new(RefusalCode.Other, "a replace cannot change the instrument or the side");

    private (Places Open, Places Down) seen;

    /// <summary>The partitions that are up and owe an answer.</summary>
    public Places Awaited => Among(link.MayTrade, place => requests.SentTo(place) > 0);

    /// <summary>One that is full opens again only when it is half empty, since all that waits then gets another look.</summary>
    private Places Open => Among(link.MayTrade, place => requests.SentTo(place) < MostOnTheirWay / (seen.Open.Has(place) ? 1 : 2));

    public int StageCommands()
    {
        var (count, before) = (0, seen);
        seen = (Open, link.Down);
        if ((seen.Open | before.Open) != before.Open || (seen.Down | before.Down) != before.Down)
            requests.Unshelve();
        for (; !(seen.Open | seen.Down).IsEmpty && requests.TakeReady() is { } request; count++)
        {
            Stage(request, orders[request.OrderKey]);
            seen.Open = Open;
        }

        return count;
    }

    /// <summary>Most requests have ended by now, on an event that came before the answer.</summary>
    public void TakeAnswer(long commandNumber, RejectReason? reason)
    {
        requests.ContinueBefore(commandNumber);
        if (requests.SentAs(commandNumber) is not { } request)
            return;

        var order = orders[request.OrderKey];
        var hasLeft = request.Step != Step.Enter && (order.Open == 0 || !order.IsLive);
        request.IsChecked |= (request.Step, reason) is (Step.Check, RejectReason.BadName);
        if (hasLeft || (request.Step == Step.Check && request.IsChecked))
            requests.Continue(request);
        else if (reason is { } refusal)
            outcomes.Refuse(request, order, Refusal.Of(refusal));
        else if (request.Step == Step.Enter)
            outcomes.Accept(request, order, request.Size);
        else if (request.Step is Step.Cancel or Step.Withdraw)
            outcomes.AwaitReturn(request, order);
        else
            requests.Continue(request);
    }

    private static Places Among(Places places, Func<int, bool> isSo)
    {
        for (var place = 0; place < VenueFile.MaxPartitions; place++)
            places = places.Has(place) && !isSo(place) ? places.Without(place) : places;
        return places;
    }

    private void Stage(Request request, Order order)
    {
        var server = link.For((request.Terms ?? order.Terms).Series);
        if (!order.IsLive)
            outcomes.Refuse(request, order, Refusal.Finished);
        else if (seen.Down.Has(server.Place))
            HoldOrRefuse(request, order);
        else if (!seen.Open.Has(server.Place))
            requests.Shelve(request);
        else if (request.Kind == RequestKind.Cancel)
            Send(server, request, Step.Cancel, Commands.Cancel(order));
        else
            EnterOrReplace(server, request, order);
    }

    /// <summary>A cancel is wanted however late it comes, and what has begun must be finished.</summary>
    private void HoldOrRefuse(Request request, Order order)
    {
        if (request is { Kind: not RequestKind.Cancel, Step: Step.None })
            outcomes.Refuse(request, order, Unreachable);
        else
            outcomes.Shelve(request, order);
    }

    private void EnterOrReplace(ServerLink server, Request request, Order order)
    {
        if (server.Find(request.Terms!.Series) is not { } series)
        {
            outcomes.Refuse(request, order, Refusal.Of(RejectReason.UnknownSeries));
            return;
        }

        var terms = request.Terms = request.Terms with { Series = series.Symbol };
        var rest = terms.Quantity - order.Filled;
        if (request.Kind == RequestKind.Replace && (terms.Series, terms.Side) != (order.Terms.Series, order.Terms.Side))
            outcomes.Refuse(request, order, NotTheSame);
        else if (rest <= 0 && order.Open == 0)
            outcomes.Accept(request, order, open: 0);
        else if (rest <= 0)
            Send(server, request, Step.Withdraw, Commands.Cancel(order));
        else if (order.Open > 0 && terms.OnlyShrinks(order.Terms))
            Send(server, request, Step.Shrink, Commands.Reduce(order, order.Open - rest));
        else if (time.GetUtcNow() >= request.StaleAt)
            outcomes.Refuse(request, order, Stale);
        else if (order.Open == 0)
            Send(server, request, Step.Enter, Commands.Enter(order, terms, request.Size = rest, series.Id, server.ModelOf(series)));
        else if (request.IsChecked)
            Send(server, request, Step.Withdraw, Commands.Cancel(order));
        else
            Send(server, request, Step.Check, Commands.Check(order, terms, rest, series.Id));
    }

    private void Send(ServerLink server, Request request, Step step, byte[] command) =>
        requests.NoteSent(request, step, server.Stage(command));
}
