namespace Ante.Load.Demo.Tallies;

internal sealed record BookLine(string Owner, Side Side, Level Level);

/// <summary>The Central Book of a demo's one series, as the last member to ask was shown it.</summary>
internal sealed class BookTally : Tally
{
    private readonly List<BookLine> arriving = [];

    /// <summary>Each side's best price first.</summary>
    public BookLine[] Lines { get; private set; } = [];

    protected override void OnBookEntry(BookEntryDecoder message)
    {
        if (message is { Kind: not BookEntryKind.Display, Price: { } price })
            arriving.Add(new BookLine(message.Owner.ToString(), message.Side, new Level(price, message.Size)));
    }

    protected override void OnCommandEnded()
    {
        if (arriving.Count > 0)
            Lines = [.. arriving.OrderByDescending(line => (long)line.Level.Price.Value * (int)line.Side)];
        arriving.Clear();
    }
}
