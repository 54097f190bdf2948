namespace Ante.Market.Books;

/// <summary>
/// The sizes at which one series' partly filled quotes were sent. Only trades write here, so quoting costs nothing more: a note
/// holds for as long as the side has the time and the size with which the trade left it.
/// </summary>
internal struct QuotedSizes
{
    private Note[] notes;

    public void MakeRoomFor(int participants) => Array.Resize(ref notes, 2 * participants);

    public readonly int Of(in BookSide side, Party party)
    {
        var (note, quote) = (NoteFor(side, party), side.Quotes[party]);
        return note.Arrival == quote.Arrival && note.Left == quote.Size ? note.Quoted : quote.Size;
    }

    /// <summary>Notes that the side, as it now rests, is what is left of this size.</summary>
    public readonly void Keep(in BookSide side, Party party, int quoted) =>
        NoteFor(side, party) = new Note(side.Quotes[party].Arrival, side.Quotes[party].Size, quoted);

    private readonly ref Note NoteFor(in BookSide side, Party party) => ref notes[2 * party.Slot + ((int)side.Side >>> 31)];

    private readonly record struct Note(long Arrival, int Left, int Quoted);
}
