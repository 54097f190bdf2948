using System.Net;
using System.Text;
using Ante.Aeron;

namespace Ante.Client;

internal delegate void MessageCallback(ReadOnlySpan<byte> message);

/// <summary>One logon and its two Aeron streams, from the first datagram to the last.</summary>
internal sealed class Connection : IImageHandler, IDisposable
{
    // When the exchange stops taking commands, its last events may still be on their way.
    private static readonly TimeSpan LastWords = TimeSpan.FromMilliseconds(500);

    private static long logons;

    private readonly ClientOptions options;
    private readonly MessageCallback onMessage;
    private readonly Streams streams;
    private readonly IPublication publication;
    private readonly SharedFeedReader? sharedFeed;
    private bool hasSentLogon;
    private bool hasResponse;
    private long lastSignOfLife;

    public Connection(ClientOptions options, MessageCallback onMessage)
    {
        (this.options, this.onMessage, lastSignOfLife) = (options, onMessage, options.Time.GetTimestamp());
        if (options.Channels.Feed is not null && (options.Session & SessionOptions.Feed) != 0)
            sharedFeed = new SharedFeedReader(options, onMessage);
        streams = new Streams(options, this);
        publication = streams.Commands;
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
    public long DatagramsHeard => streams.Receiver.Counters.DatagramsReceived;

    public bool TryOffer(ReadOnlySpan<byte> message) => publication.TryOffer(message);

    public int DoWork()
    {
        var nowNs = options.Time.NowNs();
        var work = streams.DoWork(nowNs) + (sharedFeed?.DoWork(nowNs) ?? 0);
        WhyEnded ??= streams.DriversWords ?? sharedFeed?.WhyEnded;

        // Not before, or its nonce would be older than a server that was still starting.
        if (!hasSentLogon && publication.State == PublicationState.Connected
            && sharedFeed?.IsHeard != false && streams.ResponsePort is { } port)
        {
            work += SendLogon(port);
        }

        if (!hasResponse)
            streams.AskForResponses(nowNs);
        if (!hasResponse)
            WhyEnded ??= WhyLogonFailed();
        else if (publication.State == PublicationState.Connected)
            lastSignOfLife = options.Time.GetTimestamp();
        else if (options.Time.GetElapsedTime(lastSignOfLife) > LastWords)
            Lose();
        return work;
    }

    public void WaitForData(TimeSpan longest) => streams.Receiver.Wait(longest);

    public void SpinForData(TimeSpan longest) => streams.Receiver.Spin(longest, options.Time);

    public void Dispose()
    {
        WhyEnded ??= "the client was closed";
        streams.Dispose();
        sharedFeed?.Dispose();
    }

    void IImageHandler.OnImageOpened(IImage image) => image.Keep();

    bool IImageHandler.OnMessage(IImage image, ReadOnlySpan<byte> message)
    {
        hasResponse = true;
        if (WhyEnded is null && LoggedOutDecoder.TryWrap(message, out var logout))
            End(logout.Reason);
        if (sharedFeed?.TakesMark(message) != true)
            onMessage(message);
        return true;
    }

    bool IImageHandler.OnOversizedMessage(IImage image, int length)
    {
        WhyEnded ??= "the exchange sent a message that is longer than the protocol allows";
        return true;
    }

    void IImageHandler.OnImageClosed(IImage image, ImageEnd why) => Lose();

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

    private int SendLogon(int responsePort)
    {
        var nonce = NextNonce();
        sharedFeed?.Nonce = nonce.Value;
        var logon = new LogonEncoder(stackalloc byte[LogonEncoder.EmptyLength + LogonSignature.Length])
        {
            Member = options.Key.Member,
            Nonce = nonce,
            NextEventNumber = options.NextEventNumber,
            ResponseStream = streams.ResponseStream,
            ResponsePort = (ushort)responsePort,
            Options = options.Session | (sharedFeed is null ? default : SessionOptions.SharedFeed),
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

        var exchange = options.Channels.Commands ?? $"{options.Server}";
        return publication.State is PublicationState.Connecting or PublicationState.NeverConnected
            ? $"no exchange answers at {exchange}, or it has no room for another session"
            : sharedFeed?.IsHeard == false ? $"no feed is heard on {options.Channels.Feed}"
            : streams.ResponsePort == 0 ? $"the exchange at {exchange} did not answer the logon, or has another response-port"
            : $"the exchange at {exchange} did not answer the logon, or cannot reach UDP port {streams.ResponsePort}";
    }
}
