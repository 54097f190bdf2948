namespace Ante.Market.Storage;

/// <summary>One side's part of <see cref="PriceLadders"/>. Empty, it costs only these numbers.</summary>
/// <param name="id">Differs from every other ladder's.</param>
/// <param name="shift">No two of its ranks differ only in this many low bits.</param>
internal struct PriceLadder(int id, int shift)
{
    /// <summary>Its pages' keys count from here. The low bits spread the ladders' pages over the table of recent ones.</summary>
    public readonly long FirstKey = (id + 1L) * ((1L << 32) + 389);
    public readonly int Shift = shift;
    public Ladder Pages;

    /// <summary>The first item at the highest rank, or 0. It is kept by the ladder's user.</summary>
    public int Top;

    public readonly bool IsEmpty => Top == 0;
}
