namespace Ante.Market.Listing;

/// <summary>A class's settings, with the defaults filled in.</summary>
internal sealed class ClassSettings
{
    public const int MaxTicksAway = 1000;

    private const long Millisecond = 1_000_000;
    private const long Second = 1000 * Millisecond;
    private const long Minute = 60 * Second;
    private const long Hour = 60 * Minute;

    private readonly int customerAutoMatch;
    private readonly int brokerDealerAutoMatch;
    private readonly int marketMakerAutoMatch;

    public ClassSettings(in ListClassDecoder listing)
    {
        Model = listing.Model ?? MarketModel.Ante;
        Kind = listing.Kind ?? ClassKind.Equity;
        Sharing = listing.Sharing ?? Sharing.Blend;
        customerAutoMatch = listing.AutoMatch ?? 100;
        brokerDealerAutoMatch = listing.AutoMatchBrokerDealer ?? 0;
        marketMakerAutoMatch = listing.AutoMatchMarketMaker ?? 0;
        TakeSize = listing.TakeSize ?? 10;
        MinQuote = listing.MinQuote ?? 10;
        WindowNs = listing.WindowNs ?? 5 * Second;
        AssistNs = listing.AssistNs ?? 30 * Second;
        CutoffNs = listing.CutoffNs ?? 16 * Hour + (Kind == ClassKind.Equity ? 2 : 15) * Minute;
        Emergency = new TicksAndSize(listing.EmergencyTicks ?? 1, listing.EmergencySize ?? 10);
        PriceMatch = new TicksAndSize(listing.MatchTicks ?? 0, listing.MatchSize ?? 0);
        PriceImprovement = new TicksAndSize(listing.ImproveTicks ?? 0, listing.ImproveSize ?? 0);

        var bands = new List<TickBand>();
        foreach (var band in listing.Ticks)
            bands.Add(new TickBand(band.From, band.Tick));
        Ticks = bands.Count > 0 ? new TickTable([.. bands]) : TickTable.Nickel;

        var rows = new List<ScheduleRow>();
        foreach (var row in listing.Schedule)
            rows.Add(new ScheduleRow(row.Others, row.Percent));
        Schedule = rows.Count > 0 ? new Schedule([.. rows]) : Kind == ClassKind.Equity ? Schedule.Equity : Schedule.OtherKinds;
    }

    public MarketModel Model { get; }

    public ClassKind Kind { get; }

    public Sharing Sharing { get; }

    public TickTable Ticks { get; }

    public Schedule Schedule { get; }

    public int TakeSize { get; }

    public int MinQuote { get; }

    public long WindowNs { get; }

    public long AssistNs { get; }

    public long CutoffNs { get; }

    public TicksAndSize Emergency { get; }

    public TicksAndSize PriceMatch { get; }

    public TicksAndSize PriceImprovement { get; }

    /// <summary>What is wrong with a listing's settings, in the words of scripts, or nothing.</summary>
    public static ReadOnlySpan<byte> FaultIn(scoped in ListClassDecoder listing) => listing switch
    {
        _ when listing.Model?.IsKnown() == false => "model is not one that the exchange runs"u8,
        _ when listing.Kind?.IsKnown() == false => "kind must be equity, etf, index or share"u8,
        _ when listing.Sharing?.IsKnown() == false => "sharing must be blend, equal or pro-rata"u8,
        { AutoMatch: < 0 or > Schema.MaxSize } => "auto-match must be from 0 to 999,999"u8,
        { AutoMatchBrokerDealer: < 0 or > Schema.MaxSize } => "auto-match-broker-dealer must be from 0 to 999,999"u8,
        { AutoMatchMarketMaker: < 0 or > Schema.MaxSize } => "auto-match-market-maker must be from 0 to 999,999"u8,
        { TakeSize: < 0 or > Schema.MaxSize } => "take-size must be from 0 to 999,999"u8,
        { MinQuote: < 1 or > Schema.MaxSize } => "min-quote must be from 1 to 999,999"u8,
        { WindowNs: < Millisecond or > Hour } => "window must be from 1ms to 60m"u8,
        { AssistNs: < Millisecond or > 30 * Second } => "assist must be from 1ms to 30s"u8,
        { CutoffNs: < 0 or >= 24 * Hour } => "cutoff must be a time of day"u8,
        { EmergencyTicks: < 1 or > MaxTicksAway } => "emergency-ticks must be from 1 to 1,000"u8,
        { EmergencySize: < 1 or > Schema.MaxSize } => "emergency-size must be from 1 to 999,999"u8,
        { MatchTicks: < 0 or > MaxTicksAway } => "match-ticks must be from 0 to 1,000"u8,
        { MatchSize: < 0 or > Schema.MaxSize } => "match-size must be from 0 to 999,999"u8,
        { ImproveTicks: < 0 or > MaxTicksAway } => "improve-ticks must be from 0 to 1,000"u8,
        { ImproveSize: < 0 or > Schema.MaxSize } => "improve-size must be from 0 to 999,999"u8,
        _ when !AreRising(listing.Ticks) => "ticks must be up to 16 bands that rise from 0, each with a tick above 0"u8,
        _ when !AreRising(listing.Schedule) => "schedule must be up to 32 rows that rise from 1 other, each 0 to 100 percent"u8,
        _ => default,
    };

    /// <summary>Fills a listing that would give these settings.</summary>
    public void SpellOut(ListClassEncoder listing)
    {
        (listing.Model, listing.Kind, listing.Sharing, listing.TakeSize, listing.MinQuote) = (Model, Kind, Sharing, TakeSize, MinQuote);
        (listing.AutoMatch, listing.AutoMatchBrokerDealer) = (customerAutoMatch, brokerDealerAutoMatch);
        (listing.AutoMatchMarketMaker, listing.WindowNs, listing.AssistNs) = (marketMakerAutoMatch, WindowNs, AssistNs);
        (listing.CutoffNs, listing.EmergencyTicks, listing.EmergencySize) = (CutoffNs, Emergency.Ticks, Emergency.Size);
        (listing.MatchTicks, listing.MatchSize) = (PriceMatch.Ticks, PriceMatch.Size);
        (listing.ImproveTicks, listing.ImproveSize) = (PriceImprovement.Ticks, PriceImprovement.Size);
        foreach (var band in Ticks.Bands)
        {
            var entry = listing.AddToTicks();
            (entry.From, entry.Tick) = band;
        }

        foreach (var row in Schedule.Rows)
        {
            var entry = listing.AddToSchedule();
            (entry.Others, entry.Percent) = row;
        }
    }

    public int AutoMatchSize(Origin origin) => origin switch
    {
        Origin.Customer => customerAutoMatch,
        Origin.BrokerDealer => brokerDealerAutoMatch,
        _ => marketMakerAutoMatch,
    };

    /// <summary>Checks the size that a quote's side or a join states.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? CheckQuoteSize(int size) =>
        size is < 1 or > Schema.MaxSize ? RejectReason.BadSize : size < MinQuote ? RejectReason.BelowMinQuote : null;

    private static bool AreRising(ListClassTicksEntryEnumerator bands)
    {
        Price? last = null;
        foreach (var band in bands)
        {
            var rises = last is null ? band.From.Value == 0 : band.From > last;
            if (!rises || band.From > Price.Max || band.Tick.Value <= 0 || band.Tick > Price.Max)
                return false;
            last = band.From;
        }

        return bands.Count <= TickTable.MaxBands;
    }

    private static bool AreRising(ListClassScheduleEntryEnumerator rows)
    {
        var last = 0;
        foreach (var row in rows)
        {
            var rises = last == 0 ? row.Others == 1 : row.Others > last;
            if (!rises || row.Percent is < 0 or > 100)
                return false;
            last = row.Others;
        }

        return rows.Count <= Schedule.MaxRows;
    }
}
