using System.Net;
using System.Security.Cryptography;
using System.Text;
using Ante.Aeron;

namespace Ante.Client;

internal delegate void MessageCallback(ReadOnlySpan<byte> message);

/// <summary>One logon and its two Aeron streams, from the first datagram to the last.</summary>
internal sealed class Connection : IImageHandler, IDisposable
{
    private const int WidestWindow = 2 << 20;

    // The exchange's heartbeats come ten times a second.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(3);

    // When the exchange stops taking commands, its last events may still be on their way.
    private static readonly TimeSpan LastWords = TimeSpan.FromMilliseconds(500);

    private static long logons;

    private readonly ClientOptions options;
    private readonly MessageCallback onMessage;
    private readonly IDatagramSocket inbound;
    private readonly Receiver receiver;
    private readonly Sender sender;
    private readonly Publication publication;
    private readonly int responseStream;
    private bool hasSentLogon;
    private bool hasResponse;
    private long lastSignOfLife;

    public Connection(ClientOptions options, MessageCallback onMessage)
    {
        (this.options, this.onMessage, lastSignOfLife) = (options, onMessage, options.Time.GetTimestamp());
        var server = options.Server.Address;
        var anyAddress = server.AddressFamily == IPAddress.Any.AddressFamily ? IPAddress.Any : IPAddress.IPv6Any;
        var local = IPAddress.IsLoopback(server) ? server : anyAddress;

        // Nobody off the path can guess the stream, so nobody else can answer in the exchange's place.
        responseStream = RandomNumberGenerator.GetInt32(1, int.MaxValue);
        inbound = options.OpenSocket(new IPEndPoint(local, options.ResponsePort));
        var stream = new ReceiverOptions { StreamId = responseStream, MaxImages = 1, ImageTimeout = LongestSilence };
        receiver = new Receiver(inbound, stream with { WindowLength = WindowFor(inbound, stream.WindowLength) }, this);
        sender = new Sender(
            options.OpenSocket(new IPEndPoint(local, 0)),
            new SenderOptions
            {
                MaxPublications = 1,
                ConnectTimeout = options.LogonTimeout,
                BufferLength = options.BufferLength,
                FeedbackInterval = Timing.SparingFeedback,
                FillRandom = options.FillRandom,
            });
        publication = sender.Open(UdpAddress.From(options.Server), Schema.CommandStream, options.Time.NowNs())!;
    }

    public bool IsLoggedOn => hasResponse && WhyEnded is null;

    /// <summary>Null until the connection has ended.</summary>
    public string? WhyEnded { get; private set; }

    /// <summary>It ended for a reason that logging on again would not mend, or would fight.</summary>
    public bool IsFinal { get; private set; }

    public IPEndPoint Server => options.Server;

    /// <summary>The exchange has taken its stream, though perhaps not yet its logon.</summary>
    public bool IsAnswered => publication.State is not (PublicationState.Connecting or PublicationState.NeverConnected);

    /// <summary>It grows ten times a second at least, while the exchange is alive.</summary>
    public long DatagramsHeard => receiver.Counters.DatagramsReceived;

    public bool TryOffer(ReadOnlySpan<byte> message) => publication.TryOffer(message);

    public int DoWork()
    {
        var nowNs = options.Time.NowNs();
        var work = sender.DoWork(nowNs) + receiver.DoWork(nowNs);

        // Not before, or its nonce would be older than a server that was still starting.
        if (!hasSentLogon && publication.State == PublicationState.Connected)
            work += SendLogon();
        if (!hasResponse)
            WhyEnded ??= WhyLogonFailed();
        else if (publication.State == PublicationState.Connected)
            lastSignOfLife = options.Time.GetTimestamp();
        else if (options.Time.GetElapsedTime(lastSignOfLife) > LastWords)
            Lose();
        return work;
    }

    public void WaitForData(TimeSpan longest) => inbound.WaitForDatagram(longest);

    public void SpinForData(TimeSpan longest) => inbound.SpinForDatagram(longest, options.Time);

    public void Dispose()
    {
        WhyEnded ??= "the client was closed";
        receiver.Dispose();
        sender.Dispose();
    }

    void IImageHandler.OnImageOpened(Image image) => image.Keep();

    bool IImageHandler.OnMessage(Image image, ReadOnlySpan<byte> message)
    {
        hasResponse = true;
        if (WhyEnded is null && LoggedOutDecoder.TryWrap(message, out var logout))
            End(logout.Reason);
        onMessage(message);
        return true;
    }

    bool IImageHandler.OnOversizedMessage(Image image, int length)
    {
        WhyEnded ??= "the exchange sent a message that is longer than the protocol allows";
        return true;
    }

    void IImageHandler.OnImageClosed(Image image, ImageEnd why) => Lose();

    /// <summary>A busy feed needs a wide window, but no wider than the system can hold while the program is not polling.</summary>
    private static int WindowFor(IDatagramSocket socket, int least) => Math.Clamp(socket.ReceiveBufferLength / 4, least, WidestWindow);

    private void End(LogoutReason reason) =>
        (WhyEnded, IsFinal) = (
            reason.Describe(),
            reason is LogoutReason.Requested or LogoutReason.Displaced or LogoutReason.KeyRevoked or LogoutReason.EventsUnreadable);

    /// <summary>The exchange also gives its reason on the command stream, in case the other is full or lost.</summary>
    private void Lose()
    {
        var words = Encoding.UTF8.GetString(publication.RejectionText);
        if (WhyEnded is null)
            End(Enum.GetValues<LogoutReason>().FirstOrDefault(reason => reason.Describe() == words, LogoutReason.Disconnected));
    }

    private int SendLogon()
    {
        var logon = new LogonEncoder(stackalloc byte[LogonEncoder.EmptyLength + LogonSignature.Length])
        {
            Member = options.Key.Member,
            Nonce = NextNonce(),
            NextEventNumber = options.NextEventNumber,
            ResponseStream = responseStream,
            ResponsePort = (ushort)inbound.LocalAddress.Port,
            Options = options.Session,
        };
        LogonSignature.Sign(logon, options.Key.Secret);
        hasSentLogon = publication.TryOffer(logon.Encoded);
        return 1;
    }

    /// <summary>The clock, made unique by the digits that it is too coarse to fill.</summary>
    private Timestamp NextNonce() =>
        Timestamp.From(options.Time.GetUtcNow()).AddNanoseconds(Interlocked.Increment(ref logons) % TimeSpan.NanosecondsPerTick);

    private string? WhyLogonFailed()
    {
        if (publication.State == PublicationState.Rejected)
            return $"the logon as {options.Key.Member} was refused: {Encoding.UTF8.GetString(publication.RejectionText)}";
        if (options.Time.GetElapsedTime(lastSignOfLife) < options.LogonTimeout)
            return null;
        return publication.State is PublicationState.Connecting or PublicationState.NeverConnected
            ? $"no exchange answers at {options.Server}, or it has no room for another session"
            : $"the exchange at {options.Server} did not answer the logon, or cannot reach UDP port {inbound.LocalAddress.Port}";
    }
}
