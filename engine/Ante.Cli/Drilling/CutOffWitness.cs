using Ante.Client;

namespace Ante.Cli.Drilling;

/// <summary>Stays with one leader whatever happens to it, and pings it once it is cut off. It must get no answer.</summary>
internal sealed class CutOffWitness : MessageHandler, IDisposable
{
    private static readonly TimeSpan BetweenPings = TimeSpan.FromMilliseconds(5);

    private readonly AnteClient client;

    public CutOffWitness(ClientOptions options) =>
        client = AnteClient.Connect(options with { Session = SessionOptions.WatchOnly, ReconnectTimeout = TimeSpan.Zero }, this);

    public int Answers { get; private set; }

    /// <summary>Returns when the node has ended the session, or it is told to stop.</summary>
    public void Ping(CancellationToken stop)
    {
        for (; client.WhyEnded is null && !stop.IsCancellationRequested; Thread.Sleep(BetweenPings))
        {
            client.TryPing(0);
            client.Poll();
        }
    }

    public void Dispose() => client.Dispose();

    protected override void OnPong(PongDecoder message) => Answers++;
}
