namespace Ante.Market.Books;

/// <summary>Hands out a class's quote boards one after another, aligned to cache lines, from pinned arrays that it keeps alive.</summary>
/// <param name="width">Slots in each board. Two fill a cache line, so it is even.</param>
internal sealed unsafe class QuoteSlab(ClassId optionClass, int width)
{
    private const int MostBoardsPerChunk = 4096;

    private readonly List<byte[]> chunks = [];
    private byte* next;
    private int boardsLeft;
    private int boardsPerChunk = 2;

    public int Width => width;

    /// <summary>A slab with about a quarter more slots.</summary>
    public QuoteSlab Wider() => new(optionClass, Math.Min(width + 2 * Math.Max(1, width / 8), Party.MaxParticipants));

    public QuoteBoard NewBoard()
    {
        if (boardsLeft == 0)
            AddChunk();
        var board = new QuoteBoard(next);
        board.Start(optionClass, width);
        next += QuoteBoard.LengthFor(width);
        boardsLeft--;
        return board;
    }

    private void AddChunk()
    {
        boardsLeft = boardsPerChunk = Math.Min(2 * boardsPerChunk, MostBoardsPerChunk);
        var chunk = GC.AllocateArray<byte>(boardsLeft * QuoteBoard.LengthFor(width) + Prefetch.CacheLine, pinned: true);
        chunks.Add(chunk);
        next = (byte*)(((nint)Unsafe.AsPointer(ref chunk[0]) + Prefetch.CacheLine - 1) & -Prefetch.CacheLine);
    }
}
