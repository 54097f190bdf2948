using System.Net;
using System.Security.Cryptography;
using Ante.Aeron;

namespace Ante.Client;

/// <summary>A connection's two Aeron streams: on sockets of its own, by a response channel, or through a stock media driver.</summary>
internal sealed class Streams : IDisposable
{
    private const int WidestWindow = 2 << 20;
    private const long AskAgainNs = 50 * Timing.MillisecondNs;

    // The exchange's heartbeats come ten times a second.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(3);

    private readonly ISender sender;
    private readonly UdpAddress? responseChannel;
    private long nextAskNs = long.MinValue;

    public Streams(ClientOptions options, IImageHandler handler)
    {
        var (server, channels) = (options.Server.Address, options.Channels);
        var anyAddress = server.AddressFamily == IPAddress.Any.AddressFamily ? IPAddress.Any : IPAddress.IPv6Any;
        var local = new IPEndPoint(IPAddress.IsLoopback(server) ? server : anyAddress, options.ResponsePort);
        var inbound = new ReceiverOptions { StreamId = ResponseStream, MaxImages = 1, ImageTimeout = LongestSilence };
        var outbound = new SenderOptions
        {
            MaxPublications = 1,
            ConnectTimeout = options.LogonTimeout,
            BufferLength = options.BufferLength,
            FeedbackInterval = Timing.SparingFeedback,
            FillRandom = options.FillRandom,
        };
        if (channels.Commands is { } channel)
        {
            var driver = IMediaDriver.Load(channels.Directory, why => DriversWords = why);
            (Receiver, sender) = (driver.Listen(WayBackFrom(channel, options.ResponsePort), inbound, handler), driver.NewSender(outbound));
        }
        else
        {
            var socket = options.OpenSocket(local);
            Receiver = new Receiver(socket, inbound with { WindowLength = WindowFor(socket, inbound.WindowLength) }, handler);
            sender = new Sender(options.OpenSocket(new IPEndPoint(local.Address, 0)), outbound);
            responseChannel = channels.ResponseChannelPort is { } port ? UdpAddress.From(options.Server).WithPort(port) : null;
        }

        var exchange = new Destination(UdpAddress.From(options.Server), Schema.CommandStream);
        exchange = exchange with { Channel = channels.Commands, WantsResponse = responseChannel is not null };
        Commands = sender.Open(exchange, options.Time.NowNs())!;
    }

    /// <summary>Nobody off the path can guess it, so nobody else can answer in the exchange's place.</summary>
    public int ResponseStream { get; } = RandomNumberGenerator.GetInt32(Schema.FeedStream + 1, int.MaxValue);

    public IReceiver Receiver { get; }

    public IPublication Commands { get; }

    /// <summary>What the logon is to name, or null until that is known.</summary>
    public int? ResponsePort => responseChannel is null ? Receiver.Port : 0;

    /// <summary>Why the media driver cannot be used, if it cannot.</summary>
    public string? DriversWords { get; private set; }

    public int DoWork(long nowNs) => sender.DoWork(nowNs) + Receiver.DoWork(nowNs);

    public void AskForResponses(long nowNs)
    {
        if (responseChannel is not { } exchange || nowNs < nextAskNs || Commands is not Publication { ResponseSession: { } session })
            return;
        ((Receiver)Receiver).AskFor(session, exchange);
        nextAskNs = nowNs + AskAgainNs;
    }

    public void Dispose()
    {
        Receiver.Dispose();
        sender.Dispose();
    }

    /// <summary>A busy feed needs a wide window, but no wider than the system can hold while the program is not polling.</summary>
    private static int WindowFor(IDatagramSocket socket, int least) => Math.Clamp(socket.ReceiveBufferLength / 4, least, WidestWindow);

    /// <summary>An exchange on this machine is listened for on loopback alone.</summary>
    private static string WayBackFrom(string channel, int port) => channel switch
    {
        _ when channel.StartsWith("aeron:ipc", StringComparison.Ordinal) => "aeron:ipc",
        _ when channel.Contains("endpoint=127.") || channel.Contains("endpoint=localhost:") => $"aeron:udp?endpoint=127.0.0.1:{port}",
        _ when channel.Contains("endpoint=[") => $"aeron:udp?endpoint=[::]:{port}",
        _ => $"aeron:udp?endpoint=0.0.0.0:{port}",
    };
}
