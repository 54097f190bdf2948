using System.Runtime.InteropServices;

namespace Ante.Aeron;

/// <summary>ERR: a receiver refuses a stream. The text follows these fields.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct ErrorFrame(
    FrameHeader Header, int SessionId, int StreamId, long ReceiverId, long GroupTag, int Code, int TextLength)
{
    public const int Size = 40;
    public const int MaxTextLength = 1023;
    public const int ImageRejected = 13;

    public static bool TryRead(ReadOnlySpan<byte> datagram, out ErrorFrame error, out ReadOnlySpan<byte> text)
    {
        var isWhole = Frame.TryRead(datagram, out error) && (uint)error.TextLength <= error.Header.Length - Size;
        text = isWhole ? datagram.Slice(Size, error.TextLength) : default;
        return isWhole;
    }
}
