using System.Net;
using System.Security.Cryptography;
using System.Text;
using Ante.Aeron;

namespace Ante.Client;

internal delegate void MessageCallback(ReadOnlySpan<byte> message);

/// <summary>One logon and its two Aeron streams, from the first datagram to the last.</summary>
internal sealed class Connection : IImageHandler, IDisposable
{
    private static long lastNonce;

    private readonly ClientOptions options;
    private readonly MessageCallback onMessage;
    private readonly IDatagramSocket inbound;
    private readonly Receiver receiver;
    private readonly Sender sender;
    private readonly Publication publication;
    private readonly long startedNs;
    private Image? responses;

    public Connection(ClientOptions options, MessageCallback onMessage)
    {
        (this.options, this.onMessage) = (options, onMessage);
        var server = options.Server.Address;
        var local =
            IPAddress.IsLoopback(server) ? server : server.AddressFamily == IPAddress.Any.AddressFamily ? IPAddress.Any : IPAddress.IPv6Any;

        // Nobody off the path can guess the stream, so nobody else can answer in the exchange's place.
        var responseStream = RandomNumberGenerator.GetInt32(1, int.MaxValue);
        inbound = options.OpenSocket(new IPEndPoint(local, options.ResponsePort));
        receiver = new Receiver(
            inbound, new ReceiverOptions { StreamId = responseStream, MaxImages = 1, MaxMessageLength = Schema.MaxMessageLength }, this);
        sender = new Sender(
            options.OpenSocket(new IPEndPoint(local, 0)), new SenderOptions { MaxPublications = 1, ConnectTimeout = options.LogonTimeout });
        startedNs = options.Time.NowNs();
        publication = sender.Open(UdpAddress.From(options.Server), Schema.CommandStream, startedNs)!;
        SendLogon(responseStream);
    }

    public bool IsLoggedOn => responses is not null && WhyEnded is null;

    /// <summary>Null until the connection has ended.</summary>
    public string? WhyEnded { get; private set; }

    public bool TryOffer(ReadOnlySpan<byte> message) => publication.TryOffer(message);

    public int DoWork()
    {
        var nowNs = options.Time.NowNs();
        var work = sender.DoWork(nowNs) + receiver.DoWork(nowNs);

        // Once logged on it is the response stream that ends a session, so that no event on its way is missed.
        if (responses is null)
            WhyEnded ??= WhyLogonFailed(nowNs);
        return work;
    }

    public void WaitForData(TimeSpan longest) => inbound.WaitForDatagram(longest);

    public void Dispose()
    {
        WhyEnded ??= "the client was closed";
        receiver.Dispose();
        sender.Dispose();
    }

    void IImageHandler.OnImageOpened(Image image) => image.Keep();

    bool IImageHandler.OnMessage(Image image, ReadOnlySpan<byte> message)
    {
        responses = image;
        if (LoggedOutDecoder.TryWrap(message, out var logout))
            WhyEnded ??= logout.Reason.Describe();
        onMessage(message);
        return true;
    }

    bool IImageHandler.OnOversizedMessage(Image image, int length)
    {
        WhyEnded ??= "the exchange sent a message that is longer than the protocol allows";
        return true;
    }

    void IImageHandler.OnImageClosed(Image image, ImageEnd why) => WhyEnded ??= LogoutReason.Disconnected.Describe();

    private void SendLogon(int responseStream)
    {
        var logon = new LogonEncoder(stackalloc byte[LogonEncoder.EmptyLength + LogonSignature.Length])
        {
            Member = options.Key.Member,
            Nonce = NextNonce(),
            ResponseStream = responseStream,
            ResponsePort = (ushort)inbound.LocalAddress.Port,
            Options = options.Session,
        };
        LogonSignature.Sign(logon, options.Key.Secret);
        publication.TryOffer(logon.Encoded);
    }

    /// <summary>The clock, made unique by the digits that it is too coarse to fill.</summary>
    private Timestamp NextNonce() =>
        Timestamp.From(options.Time.GetUtcNow()).AddNanoseconds(Interlocked.Increment(ref lastNonce) % TimeSpan.NanosecondsPerTick);

    private string? WhyLogonFailed(long nowNs)
    {
        if (publication.State == PublicationState.Rejected)
            return $"the logon as {options.Key.Member} was refused: {Encoding.UTF8.GetString(publication.RejectionText)}";
        if (nowNs - startedNs < options.LogonTimeout.Ticks * TimeSpan.NanosecondsPerTick)
            return null;
        return publication.State is PublicationState.Connecting or PublicationState.NeverConnected
            ? $"no exchange answers at {options.Server}"
            : $"the exchange at {options.Server} cannot reach this machine's UDP port {inbound.LocalAddress.Port}";
    }
}
