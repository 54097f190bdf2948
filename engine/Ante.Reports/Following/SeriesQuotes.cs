namespace Ante.Reports.Following;

/// <summary>How many of a class's series are open, and in how many of those each seat quotes two sides for ten contracts.</summary>
internal sealed class ClassQuoting
{
    public int Open { get; set; }

    public Dictionary<KnownSeat, int> Quoted { get; } = [];
}

/// <summary>One series' state and its participants' quotes.</summary>
internal sealed class SeriesQuotes(KnownSeries series, ClassQuoting counts)
{
    private StandingQuote?[] quotes = [];
    private bool isCountedOpen;

    public KnownSeries Series => series;

    public bool IsOpen => series.State == SeriesState.Open;

    /// <summary>Since the last <see cref="Recount"/>.</summary>
    public bool HasChanged { get; set; }

    public StandingQuote this[KnownSeat seat]
    {
        get
        {
            if (seat.Index >= quotes.Length)
                Array.Resize(ref quotes, series.Class.Seats.Count);
            return quotes[seat.Index] ??= new StandingQuote();
        }
    }

    public void Replace(KnownSeat seat, in QuoteEntry sent)
    {
        this[seat].Replace(sent);
        foreach (var side in Market.Sides.Both)
        {
            if (sent.IsJoin)
                Follow(this[seat], side);
            else if (seat == series.Class.Specialist)
                PutJoinersBack(side);
        }
    }

    /// <summary>They go where the specialist's side came to rest, which is nowhere if it was dropped or used up on its way in.</summary>
    public void PutJoinersBack(Side side)
    {
        foreach (var quote in quotes)
        {
            if (quote is { IsJoined: true })
                Follow(quote, side);
        }
    }

    public void PullAll() => Array.ForEach(quotes, quote => quote?.Pull());

    public void Recount()
    {
        counts.Open += (IsOpen ? 1 : 0) - (isCountedOpen ? 1 : 0);
        (isCountedOpen, HasChanged) = (IsOpen, false);
        for (var index = 0; index < quotes.Length; index++)
        {
            if (quotes[index] is not { } quote || quote.IsCounted == (IsOpen && quote.IsTwoSidedForTen))
                continue;

            var seat = series.Class.Seats.GetAt(index).Value;
            quote.IsCounted = !quote.IsCounted;
            counts.Quoted[seat] = counts.Quoted.GetValueOrDefault(seat) + (quote.IsCounted ? 1 : -1);
        }
    }

    private void Follow(StandingQuote joined, Side side) =>
        joined[side].IsWaiting = series.Class.Specialist is not { } specialist || !this[specialist][side].IsHisOwn;
}
