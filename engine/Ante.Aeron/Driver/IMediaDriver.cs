namespace Ante.Aeron;

/// <summary>A stock media driver, reached through the official Aeron client.</summary>
internal interface IMediaDriver
{
    /// <summary>The adapter is an assembly of its own, so that nothing else needs the official client.</summary>
    /// <param name="directory">The driver's, or null for Aeron's usual one.</param>
    /// <param name="report">Told when the driver is lost or found again, and why a channel cannot be used.</param>
    /// <exception cref="IOException">The program was built without the adapter.</exception>
    static IMediaDriver Load(string? directory, Action<string> report) =>
        Type.GetType("Ante.MediaDriver.StockDriver, Ante.MediaDriver") is { } adapter
            ? (IMediaDriver)Activator.CreateInstance(adapter, directory, report)!
            : throw new IOException("a media driver's channel needs Ante.MediaDriver, which \"build.ps1 media-driver\" builds");

    /// <summary>Waits for the driver, to find a fault before anything depends on it.</summary>
    /// <exception cref="IOException">No driver runs there, or it refuses the channel.</exception>
    void Check(string channel);

    /// <param name="firstSlot">Its images' slots start here.</param>
    IReceiver Listen(string channel, ReceiverOptions options, IImageHandler handler, int firstSlot = 0);

    ISender NewSender(SenderOptions options);
}
