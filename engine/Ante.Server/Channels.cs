namespace Ante.Server;

/// <summary>The ways in and out beside the server's own UDP port.</summary>
internal sealed record Channels
{
    /// <summary>The UDP port that answers are sent from. If it is set, members can ask it for a response channel.</summary>
    public int ResponsePort { get; init; }

    /// <summary>A media driver's channel on which members log on too. Those get half of the sessions' slots.</summary>
    public string? Commands { get; init; }

    /// <summary>A media driver's channel on which the feed is sent once for everyone.</summary>
    public string? Feed { get; init; }

    /// <summary>The driver's, or null for Aeron's usual one.</summary>
    public string? Directory { get; init; }

    /// <exception cref="IOException">A channel cannot be used.</exception>
    public void Check()
    {
        foreach (var channel in new[] { Commands, Feed }.OfType<string>())
            IMediaDriver.Load(Directory, _ => { }).Check(channel);
    }

    public IReceiver Listen(IDatagramSocket socket, ReceiverOptions streams, IImageHandler handler, Action<LogEntry> report)
    {
        streams = streams with { OffersResponses = ResponsePort != 0 };
        if (Commands is null)
            return new Receiver(socket, streams, handler);

        var drivers = streams.MaxImages / 2;
        return new BothReceivers(
            new Receiver(socket, streams with { MaxImages = streams.MaxImages - drivers }, handler),
            Driver(report).Listen(Commands, streams with { MaxImages = drivers }, handler, firstSlot: streams.MaxImages - drivers));
    }

    public ISender NewSender(IDatagramSocket socket, SenderOptions streams, Action<LogEntry> report) => (Commands ?? Feed) is null
        ? new Sender(socket, streams)
        : new BothSenders(new Sender(socket, streams), Driver(report).NewSender(streams));

    private IMediaDriver Driver(Action<LogEntry> report) => IMediaDriver.Load(Directory, words => report(new(LogEvent.MediaDriver, words)));
}
