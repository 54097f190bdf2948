namespace Ante.Aeron;

/// <summary>The application's side of a <see cref="Receiver"/>, called on the receiver's thread.</summary>
internal interface IImageHandler
{
    void OnImageOpened(Image image);

    /// <summary>A whole message, in order and once. Its bytes are valid only during the call.</summary>
    /// <returns>False to have it offered again in a later duty cycle. Flow control holds the sender meanwhile.</returns>
    bool OnMessage(Image image, ReadOnlySpan<byte> message);

    /// <summary>Stands in for a message that was discarded for its length. The stream goes on.</summary>
    /// <returns>False to be told again later.</returns>
    bool OnOversizedMessage(Image image, int length);

    /// <summary>Called exactly once for each opened image. Afterwards the object and its slot serve another sender.</summary>
    void OnImageClosed(Image image, ImageEnd why);
}
