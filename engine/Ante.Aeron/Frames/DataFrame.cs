namespace Ante.Aeron;

/// <summary>A DATA or PAD frame that has passed its checks.</summary>
internal readonly ref struct DataFrame(FrameHeader header, ReadOnlySpan<byte> payload)
{
    public FrameHeader Header { get; } = header;

    public ReadOnlySpan<byte> Payload { get; } = payload;

    public bool IsPad => Header.Type == FrameType.Pad;

    /// <summary>How far the frame moves the stream's position.</summary>
    public long Extent => Frame.Align(Header.Length);
}
