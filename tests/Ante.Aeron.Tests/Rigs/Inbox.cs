namespace Ante.Aeron.Tests;

/// <summary>A handler that writes down everything it is told.</summary>
internal sealed class Inbox : IImageHandler
{
    public List<Image> Opened { get; } = [];
    public List<byte[]> Messages { get; } = [];
    public List<int> Sessions { get; } = [];
    public List<int> Oversized { get; } = [];
    public List<ImageEnd> Ends { get; } = [];

    public bool Keeps { get; set; } = true;

    /// <summary>How many more messages it takes before it pushes back.</summary>
    public int Room { get; set; } = int.MaxValue;

    public Action<Image>? AfterMessage { get; set; }

    public List<byte[]> From(int sessionId) => [.. Messages.Where((_, i) => Sessions[i] == sessionId)];

    public void OnImageOpened(IImage image)
    {
        Opened.Add((Image)image);
        if (Keeps) image.Keep();
    }

    public bool OnMessage(IImage image, ReadOnlySpan<byte> message)
    {
        if (Room == 0) return false;
        Room--;
        Messages.Add(message.ToArray());
        Sessions.Add(((Image)image).SessionId);
        AfterMessage?.Invoke((Image)image);
        return true;
    }

    public bool OnOversizedMessage(IImage image, int length)
    {
        if (Room == 0) return false;
        Room--;
        Oversized.Add(length);
        return true;
    }

    public void OnImageClosed(IImage image, ImageEnd why) => Ends.Add(why);
}
