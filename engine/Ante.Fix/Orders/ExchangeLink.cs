namespace Ante.Fix.Orders;

/// <summary>
/// A member's links to the exchange: one, or one for each partition. Each has its own stored place in the member's events and commands,
/// so one that is lost holds up only the orders in its own classes.
/// </summary>
internal sealed class ExchangeLink : IDisposable
{
    private readonly ServerLink[] links;
    private int lastWaitedOn;

    public ExchangeLink(string member, Database database, GatewayOptions options)
    {
        var count = options.Venue?.Partitions.Count ?? 1;

        // The gateway may have had orders moved to a partition that has been added since it last ran.
        var firstEvent = database.Read("SELECT 1 FROM members WHERE name = $1", row => 1, member).Count;
        links = [.. Enumerable.Range(0, count).Select(place => new ServerLink(member, new(place, count), firstEvent, database, options))];
    }

    /// <summary>Gets each logon, and each of the member's events once, in the venue's ids and numbers.</summary>
    public OrderEvents Handler
    {
        set => Array.ForEach(links, link => link.Handler = value);
    }

    public bool IsLoggingOn => Array.Exists(links, link => link.State == LinkState.LoggingOn);

    public Places MayTrade => Where(link => link.MayTrade);

    public Places Down => Where(link => link.State == LinkState.Down);

    /// <summary>As days since 1970.</summary>
    public int TradingDay => links.Max(link => link.TradingDay);

    /// <summary>By the exchange's clock.</summary>
    public DateTimeOffset Now => (Array.Find(links, link => link.State == LinkState.Up) ?? links[0]).Now;

    /// <summary>The event that is being handled, if any.</summary>
    public EventHeader? Cause => Array.Find(links, link => link.Cause is not null)?.Cause;

    /// <summary>The one that lists a series. If none does, it may be on one that is not up.</summary>
    public ServerLink For(string series) => Array.Find(links, link => link.State == LinkState.Up && link.Find(series) is not null)
        ?? Array.Find(links, link => link.State != LinkState.Up)
        ?? links[0];

    public string SymbolOf(SeriesId series) => links[series.Value % links.Length].SymbolOf(new SeriesId(series.Value / links.Length));

    /// <param name="session">Null for none.</param>
    public void Want(SessionOptions? session) => Array.ForEach(links, link => link.Want(session));

    public int DoWork() => links.Sum(link => link.DoWork());

    public int SendStaged() => links.Sum(link => link.SendStaged());

    /// <summary>On each of those in turn.</summary>
    public void WaitForData(Places awaited, TimeSpan longest)
    {
        do
            lastWaitedOn = (lastWaitedOn + 1) % links.Length;
        while (!awaited.Has(lastWaitedOn) && !awaited.IsEmpty);
        links[lastWaitedOn].WaitForData(longest);
    }

    public void LogOut() => Array.ForEach(links, link => link.LogOut());

    public void Dispose() => Array.ForEach(links, link => link.Dispose());

    private Places Where(Func<ServerLink, bool> isSo)
    {
        var places = default(Places);
        for (var place = 0; place < links.Length; place++)
            places = isSo(links[place]) ? places.With(place) : places;
        return places;
    }
}
