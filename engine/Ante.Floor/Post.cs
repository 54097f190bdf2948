namespace Ante.Floor;

/// <summary>
/// The console's place at the exchange. One session of the operator's watches the whole floor, and each member who has a screen open
/// has a session alongside his own programs, so that the exchange itself decides what he may do.
/// </summary>
internal sealed class Post : IDisposable
{
    public const int MaxScreens = 64;

    private readonly FloorOptions options;
    private readonly Link audit;
    private readonly Dictionary<MemberName, Blotter> blotters = [];
    private readonly Dictionary<MemberName, Desk> desks = [];

    public Post(FloorOptions options)
    {
        (this.options, Picture) = (options, new Picture(BlotterOf, Gauges));
        audit = new Link(options, ExchangeOperator.Name, SessionOptions.WatchOnly | SessionOptions.Feed | SessionOptions.Audit);
    }

    /// <summary>A new one for each connection, since the exchange may be another.</summary>
    public Picture Picture { get; private set; }

    public Gauges Gauges { get; } = new();

    /// <summary>Null while the picture is current.</summary>
    public string? WhyDown => audit.WhyDown;

    public string? WhyPartlyDown => audit.WhyPartlyDown;

    public int DoWork()
    {
        if (audit.IsDueToConnect)
            audit.Connect(Picture = new Picture(BlotterOf, Gauges));

        var work = audit.Poll();
        if (audit.Ready is { } client)
            Gauges.Read(client, Picture.Now);
        foreach (var desk in desks.Values)
            work += desk.DoWork(WhyDown is null ? Picture : null);
        return work;
    }

    public void WaitForData(TimeSpan longest) => audit.WaitForData(longest);

    /// <param name="lastEvent">The last of the member's events that the browser has had, from this console or an earlier one.</param>
    /// <returns>Null if there are too many.</returns>
    public Screen? Open(MemberName member, long lastEvent)
    {
        if (desks.Values.Sum(desk => desk.Screens.Count) == MaxScreens)
            return null;
        if (!desks.TryGetValue(member, out var desk))
            desks[member] = desk = new Desk(options, member, BlotterOf(member));
        return desk.Open(lastEvent);
    }

    /// <returns>Whether it was the member's last.</returns>
    public bool Close(Screen screen)
    {
        screen.Desk.Screens.Remove(screen);
        if (screen.Desk.Screens.Count > 0)
            return false;

        screen.Desk.Dispose();
        return desks.Remove(screen.Desk.Member);
    }

    /// <summary>Known only while he has a screen open.</summary>
    public bool IsSupervisor(MemberName member) => desks.GetValueOrDefault(member)?.Standing.IsSupervisor == true;

    public void Dispose()
    {
        foreach (var desk in desks.Values)
            desk.Dispose();
        audit.Dispose();
    }

    private Blotter BlotterOf(MemberName member) => blotters.TryGetValue(member, out var known) ? known : blotters[member] = new Blotter();
}
