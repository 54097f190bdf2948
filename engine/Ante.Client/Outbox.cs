namespace Ante.Client;

/// <summary>Keeps each command until it is answered, so that it can be sent again on a new connection.</summary>
internal sealed class Outbox(int capacity)
{
    // Each command follows its length.
    private const int Prefix = sizeof(ushort);

    private readonly byte[] bytes = GC.AllocateUninitializedArray<byte>(capacity);
    private int oldest;
    private int unsent;
    private int end;

    /// <summary>The highest number that has ever gone to a connection.</summary>
    public long LastSent { get; set; }

    public bool IsEmpty => oldest == end;

    public bool TryAdd(ReadOnlySpan<byte> command)
    {
        // Moving only when that frees half keeps the cost for each command constant.
        if (end + Prefix + command.Length > bytes.Length && 2 * oldest >= end)
        {
            bytes.AsSpan(oldest..end).CopyTo(bytes);
            (oldest, unsent, end) = (0, unsent - oldest, end - oldest);
        }

        if (end + Prefix + command.Length > bytes.Length)
            return false;

        Sbe.Write(bytes, end, (ushort)command.Length);
        command.CopyTo(bytes.AsSpan(end + Prefix));
        end += Prefix + command.Length;
        return true;
    }

    /// <returns>True if none is left unsent.</returns>
    public bool SendTo(Connection connection)
    {
        for (; unsent < end && connection.TryOffer(At(unsent)); unsent = After(unsent))
            LastSent = Math.Max(LastSent, NumberAt(unsent));
        return unsent == end;
    }

    /// <summary>Answers come in order, so each also stands for the commands before it.</summary>
    public void Answered(long number)
    {
        while (oldest < unsent && NumberAt(oldest) <= number)
            oldest = After(oldest);
        if (oldest == end)
            (oldest, unsent, end) = (0, 0, 0);
    }

    /// <summary>The exchange has the commands before this one, and will send their answers.</summary>
    public void ResendFrom(long number)
    {
        for (unsent = oldest; unsent < end && NumberAt(unsent) < number;)
            unsent = After(unsent);
    }

    private ReadOnlySpan<byte> At(int place) => bytes.AsSpan(place + Prefix, Sbe.Read<ushort>(bytes, place));

    private int After(int place) => place + Prefix + At(place).Length;

    private long NumberAt(int place) => Schema.CommandNumberOf(At(place)) ?? 0;
}
