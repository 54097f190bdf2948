using Ante.Client;

namespace Ante.Cli.Drilling;

/// <summary>A bare connection, which stays with one leader whatever happens to it, and pings it once it is cut off.</summary>
internal sealed class CutOffWitness : IDisposable
{
    private static readonly TimeSpan BetweenPings = TimeSpan.FromMilliseconds(5);

    private readonly Connection connection;

    /// <exception cref="ConnectionException">The node does not lead.</exception>
    public CutOffWitness(ClientOptions options)
    {
        connection = new Connection(
            options with { Session = SessionOptions.WatchOnly }, message => Answers += Schema.TypeOf(message) == MessageType.Pong ? 1 : 0);
        for (; !connection.IsLoggedOn && connection.WhyEnded is null; connection.DoWork())
            connection.WaitForData(BetweenPings);
        if (connection.WhyEnded is { } why)
        {
            connection.Dispose();
            throw new ConnectionException(why);
        }
    }

    /// <summary>There must be none.</summary>
    public int Answers { get; private set; }

    /// <summary>Returns when the node has ended the session, or it is told to stop.</summary>
    public void Ping(CancellationToken stop)
    {
        var ping = new PingEncoder(new byte[PingEncoder.EmptyLength]).Encoded;
        for (; connection.WhyEnded is null && !stop.IsCancellationRequested; Thread.Sleep(BetweenPings))
        {
            connection.TryOffer(ping);
            connection.DoWork();
        }
    }

    public void Dispose() => connection.Dispose();
}
