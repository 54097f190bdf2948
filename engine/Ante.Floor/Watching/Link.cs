using System.Net.Sockets;

namespace Ante.Floor.Watching;

/// <summary>One member's session, made again whenever it ends, with his key and the exchange's address as they then are.</summary>
internal sealed class Link(FloorOptions options, MemberName member, SessionOptions session) : IDisposable
{
    // The console sends only what people type, and a few views a second.
    private const int BufferLength = 1 << 17;

    private static readonly TimeSpan LogonTimeout = TimeSpan.FromSeconds(3);

    private readonly Every retry = new(TimeSpan.FromMilliseconds(500));
    private AnteClient? client;
    private string whyEnded = "connecting to the exchange";
    private bool hasLoggedOn;

    public AnteClient? Ready => client is { IsReady: true } ? client : null;

    public string? WhyDown => Ready is null ? whyEnded : null;

    public string? WhyPartlyDown => Ready?.WhyPartlyDown;

    public bool IsDueToConnect => client is null && retry.IsDue();

    /// <summary>The last session ended before it had logged on.</summary>
    public bool WasRefused => client is null && !hasLoggedOn && Attempts > 0;

    private int Attempts { get; set; }

    public void Connect(MessageHandler handler, long[]? nextEventNumbers = null)
    {
        try
        {
            var key = options.Keys.Find(member) ?? throw new InputException($"there is no key for {member}");
            var how = new ClientOptions { Key = key, Server = options.Exchange(), Venue = options.Venue, Session = session };

            // One partition that is lost is joined again, while the rest go on. Losing all ends the session, as losing one server does.
            how = how with { ReconnectTimeout = TimeSpan.FromTicks(options.Venue?.Partitions.Count > 1 ? 1 : 0) };
            client = new AnteClient(
                how with { LogonTimeout = LogonTimeout, BufferLength = BufferLength, NextEventNumbers = nextEventNumbers ?? [] }, handler);
            (hasLoggedOn, Attempts) = (false, Attempts + 1);
        }
        catch (Exception problem) when (problem is InputException or IOException or SocketException)
        {
            whyEnded = problem.Message;
        }
    }

    public int Poll()
    {
        var work = client?.Poll() ?? 0;
        hasLoggedOn |= client?.IsConnected == true;
        if (client?.WhyEnded is { } why)
            End(why);
        return work;
    }

    public void WaitForData(TimeSpan longest)
    {
        if (client is null)
            Thread.Sleep(longest);
        else
            client.WaitForData(longest);
    }

    /// <summary>It will connect again.</summary>
    public void End(string why)
    {
        client?.Dispose();
        (client, whyEnded) = (null, why);
    }

    public void Dispose() => End("the console has stopped");
}
