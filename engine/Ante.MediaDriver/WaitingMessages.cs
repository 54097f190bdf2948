namespace Ante.MediaDriver;

/// <summary>Messages in order, each after its length. Its memory is touched only as it is used.</summary>
internal sealed class WaitingMessages(int capacity)
{
    private const int Prefix = sizeof(int);

    private readonly byte[] bytes = GC.AllocateUninitializedArray<byte>(capacity);
    private int start;
    private int end;

    public int Length => end - start;

    public ReadOnlySpan<byte> First => bytes.AsSpan(start + Prefix, BitConverter.ToInt32(bytes, start));

    public bool TryAdd(ReadOnlySpan<byte> message)
    {
        // Moving only when that frees half keeps the cost for each message constant.
        if (end + Prefix + message.Length > capacity && 2 * start >= end)
        {
            bytes.AsSpan(start..end).CopyTo(bytes);
            (start, end) = (0, Length);
        }

        if (end + Prefix + message.Length > capacity)
            return false;

        BitConverter.TryWriteBytes(bytes.AsSpan(end), message.Length);
        message.CopyTo(bytes.AsSpan(end + Prefix));
        end += Prefix + message.Length;
        return true;
    }

    public void RemoveFirst()
    {
        start += Prefix + First.Length;
        if (start == end)
            Clear();
    }

    public void Clear() => (start, end) = (0, 0);
}
