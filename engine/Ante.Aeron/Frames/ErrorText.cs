namespace Ante.Aeron;

/// <summary>Keeps as much of a text as an ERR can carry, without cutting a UTF-8 character in two.</summary>
internal sealed class ErrorText
{
    private readonly byte[] bytes = new byte[ErrorFrame.MaxTextLength];
    private int length;

    public ReadOnlySpan<byte> Utf8 => bytes.AsSpan(0, length);

    public void Set(ReadOnlySpan<byte> utf8)
    {
        length = Math.Min(utf8.Length, bytes.Length);
        while (length > 0 && length < utf8.Length && IsContinuation(utf8[length])) length--;
        utf8[..length].CopyTo(bytes);
    }

    private static bool IsContinuation(byte value) => (value & 0xC0) == 0x80;
}
