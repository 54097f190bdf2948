using System.Numerics;

namespace Ante.Aeron;

/// <summary>Converts between a stream's positions and the term ids and offsets on the wire. Term ids wrap.</summary>
internal readonly record struct Terms(int InitialTermId, int Length)
{
    /// <summary>The largest window. Stock receivers drop data that ends further than this beyond their last SM.</summary>
    public int MaxWindow => Length / 2;

    public int MaxMessageLength => Math.Min(Length / 8, 16 * 1024 * 1024);

    public static bool IsLegalLength(int length) => length is >= 64 * 1024 and <= 1 << 30 && BitOperations.IsPow2(length);

    public bool IsFrameOffset(int termOffset) => (uint)termOffset < Length && termOffset % Frame.Alignment == 0;

    public long PositionOf(int termId, int termOffset) => ((long)unchecked(termId - InitialTermId) * Length) + termOffset;

    public int TermIdAt(long position) => unchecked(InitialTermId + (int)(position >> BitOperations.Log2((uint)Length)));

    public int OffsetAt(long position) => (int)(position & (Length - 1));

    public long EndOfTermAt(long position) => position - OffsetAt(position) + Length;
}
