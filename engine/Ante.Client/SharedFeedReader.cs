using Ante.Aeron;

namespace Ante.Client;

/// <summary>
/// The feed that everyone shares. The exchange puts a mark in it and in the session's own stream, where the one's feed ends and the
/// other's is to begin. All before the mark is passed over, and all after it waits until the session's own has come too.
/// </summary>
internal sealed class SharedFeedReader : IImageHandler, IDisposable
{
    // An exchange that has restarted leaves its old stream behind for a while.
    private const int MaxImages = 8;

    private readonly IReceiver receiver;
    private readonly MessageCallback deliver;
    private readonly ClientOptions options;
    private IImage? marked;
    private long? ownMarkAt;

    public SharedFeedReader(ClientOptions options, MessageCallback deliver)
    {
        (this.options, this.deliver) = (options, deliver);
        receiver = IMediaDriver.Load(options.Channels.Directory, why => WhyEnded = why)
            .Listen(options.Channels.Feed!, new ReceiverOptions { StreamId = Schema.FeedStream, MaxImages = MaxImages }, this);
    }

    /// <summary>The logon must wait for this, or its mark could be missed.</summary>
    public bool IsHeard { get; private set; }

    /// <summary>The logon's, which the marks carry.</summary>
    public long? Nonce { get; set; }

    public string? WhyEnded { get; private set; }

    public int DoWork(long nowNs)
    {
        if (marked is null && ownMarkAt is { } since && options.Time.GetElapsedTime(since) > options.LogonTimeout)
            WhyEnded ??= $"{options.Channels.Feed} does not carry this exchange's feed";
        return receiver.DoWork(nowNs);
    }

    /// <returns>Whether this message of the session's own stream was the mark.</returns>
    public bool TakesMark(ReadOnlySpan<byte> message)
    {
        if (ownMarkAt is not null || !IsMark(message))
            return false;
        ownMarkAt = options.Time.GetTimestamp();
        return true;
    }

    public void Dispose() => receiver.Dispose();

    void IImageHandler.OnImageOpened(IImage image)
    {
        image.Keep();
        IsHeard = true;
    }

    bool IImageHandler.OnMessage(IImage image, ReadOnlySpan<byte> message)
    {
        if (image != marked)
            marked ??= IsMark(message) ? image : null;
        else if (ownMarkAt is null)
            return false;
        else if (Schema.TypeOf(message) != MessageType.Pong)
            deliver(message);
        return true;
    }

    bool IImageHandler.OnOversizedMessage(IImage image, int length) => true;

    void IImageHandler.OnImageClosed(IImage image, ImageEnd why) => WhyEnded ??= image == marked ? "the shared feed was lost" : null;

    private bool IsMark(ReadOnlySpan<byte> message) => PongDecoder.TryWrap(message, out var pong) && pong.Token == Nonce;
}
