namespace Ante.Market.Storage;

/// <summary>One side's part of <see cref="PriceLadders"/>. Empty, it costs only these numbers.</summary>
/// <param name="id">Differs from every other ladder's.</param>
/// <param name="shift">No two of its ranks differ only in this many low bits.</param>
internal struct PriceLadder(int id, int shift)
{
    public readonly int Id = id;
    public readonly int Shift = shift;
    public Ladder Pages;

    /// <summary>The first item at the highest rank, or 0. It is kept by the ladder's user.</summary>
    public int Top;

    public readonly bool IsEmpty => Top == 0;
}
