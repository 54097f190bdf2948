using System.Runtime.CompilerServices;

namespace Ante.Market.Books;

/// <summary>Hands out a class's quote rows side by side, aligned to cache lines, from pinned arrays that it keeps alive.</summary>
internal sealed unsafe class QuoteSlab(int width)
{
    private const int MostRowsPerChunk = 8192;

    private readonly List<int[]> chunks = [];
    private int* next;
    private int rowsLeft;
    private int rowsPerChunk = 4;

    public int Width => width;

    public QuoteRow NewRow()
    {
        if (rowsLeft == 0)
            AddChunk();
        var row = new QuoteRow(next, width);
        next += width * QuoteRow.IntsPerSlot;
        rowsLeft--;
        return row;
    }

    public QuoteRow CopyOf(QuoteRow narrower)
    {
        var row = NewRow();
        for (byte slot = 0; slot < narrower.Width; slot++)
            row[new Party(slot)] = narrower[new Party(slot)];
        return row;
    }

    private void AddChunk()
    {
        rowsLeft = rowsPerChunk = Math.Min(2 * rowsPerChunk, MostRowsPerChunk);
        var chunk = GC.AllocateArray<int>(rowsLeft * width * QuoteRow.IntsPerSlot + Prefetch.CacheLine / sizeof(int), pinned: true);
        chunks.Add(chunk);
        next = (int*)(((nint)Unsafe.AsPointer(ref chunk[0]) + Prefetch.CacheLine - 1) & -Prefetch.CacheLine);
    }
}
