namespace Ante.Client;

/// <summary>The entries of a mass quote, a crowd trade's legs or a run of ABBOs. Each entry starts with its series.</summary>
internal readonly record struct SeriesGroup(int Start, int EntryLength, int Count)
{
    private const int HeaderLength = 2 * sizeof(ushort);

    /// <summary>It has no entries for any other message, or for one that is cut short.</summary>
    public static SeriesGroup In(ReadOnlySpan<byte> message)
    {
        if (!AbbosDecoder.TryWrap(message, out _) && !MassQuoteDecoder.TryWrap(message, out _)
            && !EnterCrowdTradeDecoder.TryWrap(message, out _))
        {
            return default;
        }

        var at = Sbe.HeaderLength + Sbe.Read<ushort>(message, 0);
        return new(at + HeaderLength, Sbe.Read<ushort>(message, at), Sbe.Read<ushort>(message, at + sizeof(ushort)));
    }

    public int OffsetOf(int entry) => Start + (entry * EntryLength);

    public SeriesId SeriesOf(ReadOnlySpan<byte> message, int entry) => Sbe.Read<SeriesId>(message, OffsetOf(entry));

    /// <summary>A mass quote with only the entries that are one partition's.</summary>
    public Span<byte> Pick(ReadOnlySpan<byte> massQuote, Numbering partition, Span<byte> buffer)
    {
        massQuote[..Start].CopyTo(buffer);
        var picked = 0;
        for (var entry = 0; entry < Count; entry++)
        {
            if (partition.Owns(SeriesOf(massQuote, entry)))
                massQuote.Slice(OffsetOf(entry), EntryLength).CopyTo(buffer[OffsetOf(picked++)..]);
        }

        Sbe.Write(buffer, Start - sizeof(ushort), (ushort)picked);
        return buffer[..OffsetOf(picked)];
    }
}
