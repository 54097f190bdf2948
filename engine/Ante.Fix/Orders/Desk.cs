namespace Ante.Fix.Orders;

/// <summary>All that the gateway does for one member, whose FIX sessions share one session with the exchange.</summary>
internal sealed class Desk
{
    private readonly Reporter reporter;
    private readonly Router router;

    public Desk(string member, Database database, GatewayOptions options)
    {
        var orders = new OrderStore(database, member, options.Time);
        var requests = new RequestQueue(database, member);
        Link = new ExchangeLink(member, database, options);
        reporter = new Reporter(member, database, orders, Link);
        var outcomes = new Outcomes(requests, reporter);
        router = new Router(orders, requests, outcomes, Link, options.Time);
        Link.Handler = new OrderEvents(orders, requests, outcomes, router, new Trades(orders, reporter, Link), reporter);
        Intake = new Intake(database, orders, requests, reporter, Link, options);
    }

    public ExchangeLink Link { get; }

    public Intake Intake { get; }

    public bool AwaitsAnswer => !router.Awaited.IsEmpty;

    public void WaitForAnswer(TimeSpan longest) => Link.WaitForData(router.Awaited, longest);

    /// <summary>With drop copies alone it only watches, so that the member's own program keeps its trading session.</summary>
    public void Serve(List<FirmSession> sessions)
    {
        reporter.Sessions = sessions;
        var logins = sessions.ConvertAll(session => session.Login).FindAll(login => !login.IsRevoked);
        Link.Want(logins.Count == 0 ? null : logins.TrueForAll(login => login.IsDropCopy) ? SessionOptions.WatchOnly : SessionOptions.None);
    }

    public int DoWork() => Link.DoWork() + router.StageCommands();
}
