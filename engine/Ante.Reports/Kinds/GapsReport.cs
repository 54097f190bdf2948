namespace Ante.Reports.Kinds;

/// <summary>The specialist must quote every open series, and an emergency quote is meant to stand only for a short time.</summary>
internal sealed class GapsReport : Report
{
    private readonly Dictionary<KnownSeries, (Gap Gap, Moment Since)> open = [];

    public GapsReport(ReportContext context)
        : base(context) => Narrator.Add(new StandingQuotes(Register, Review));

    private enum Gap
    {
        NoQuote,
        NoOffer,
        Emergency,
    }

    public static ReportKind Kind { get; } = new(
        "gaps",
        "open series with no quote of the specialist's, and time on emergency quotes",
        "from to seconds series specialist gap",
        context => new GapsReport(context));

    public override void End()
    {
        foreach (var (series, (gap, since)) in open.OrderBy(each => each.Value.Since.Time).ThenBy(each => each.Key.Id.Value))
            WriteGap(series, gap, since, hasEnded: false);
    }

    /// <summary>An absent bid is no gap, since the specialist may quote none.</summary>
    private static Gap? GapIn(StandingQuote quote) => (quote[Side.Buy], quote[Side.Sell]) switch
    {
        ({ Size: 0 }, { Size: 0 }) => Gap.NoQuote,
        (_, { Size: 0 }) => Gap.NoOffer,
        ({ IsEmergency: true, Size: > 0 }, _) or (_, { IsEmergency: true }) => Gap.Emergency,
        _ => null,
    };

    private void Review(SeriesQuotes quotes)
    {
        var series = quotes.Series;
        var gap = quotes.IsOpen && series.Class.Specialist is { } specialist ? GapIn(quotes[specialist]) : null;
        if (open.TryGetValue(series, out var before) && before.Gap != gap)
        {
            open.Remove(series);
            WriteGap(series, before.Gap, before.Since, hasEnded: true);
        }

        if (gap is not null)
            open.TryAdd(series, (gap.Value, Register.Now));
    }

    private void WriteGap(KnownSeries series, Gap gap, Moment since, bool hasEnded)
    {
        var (now, specialist) = (Register.Now.Time, series.Class.Specialist!.Member);
        if (Filter.Wants(series) && Filter.Wants(specialist) && Filter.Wants(since, now))
            Write(since.Time, hasEnded ? now : (Timestamp?)null, now - since.Time, series.Symbol, specialist.Name, gap.Word());
    }
}
