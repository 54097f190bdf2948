using Adaptive.Aeron.Exceptions;

namespace Ante.MediaDriver;

/// <summary>What <see cref="IMediaDriver.Load"/> finds by name.</summary>
internal sealed class StockDriver(string? directory, Action<string> report) : IMediaDriver
{
    // A stream that nobody sends, so that the check takes nothing from a running exchange.
    private const int UnusedStream = 1;

    public void Check(string channel)
    {
        using var link = new DriverLink(directory, _ => { });
        try
        {
            using var client = link.Connect();
            client.AddSubscription(channel, UnusedStream).Dispose();
        }
        catch (AeronException problem)
        {
            throw new IOException($"the media driver cannot serve {channel}: {DriverLink.WordsOf(problem)}");
        }
    }

    public IReceiver Listen(string channel, ReceiverOptions options, IImageHandler handler, int firstSlot = 0) =>
        new DriverReceiver(new DriverLink(directory, report), channel, options, handler, firstSlot);

    public ISender NewSender(SenderOptions options) => new DriverSender(new DriverLink(directory, report), options);
}
