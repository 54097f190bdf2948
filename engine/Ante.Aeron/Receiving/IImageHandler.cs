namespace Ante.Aeron;

/// <summary>The application's side of an <see cref="IReceiver"/>, called on the receiver's thread.</summary>
internal interface IImageHandler
{
    void OnImageOpened(IImage image);

    /// <summary>A whole message, in order and once. Its bytes are valid only during the call.</summary>
    /// <returns>False to have it offered again in a later duty cycle. Flow control holds the sender meanwhile.</returns>
    bool OnMessage(IImage image, ReadOnlySpan<byte> message);

    /// <summary>Stands in for a message that was discarded for its length. The stream goes on.</summary>
    /// <returns>False to be told again later.</returns>
    bool OnOversizedMessage(IImage image, int length);

    /// <summary>Called exactly once for each opened image. Afterwards the object and its slot serve another sender.</summary>
    void OnImageClosed(IImage image, ImageEnd why);
}
