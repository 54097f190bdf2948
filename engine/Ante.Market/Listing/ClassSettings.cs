using static Ante.Market.Calendar.Nanoseconds;

namespace Ante.Market.Listing;

/// <summary>A class's settings, with the defaults filled in.</summary>
internal sealed class ClassSettings
{
    public const int MaxTicksAway = 1000;

    private int customerAutoMatch = 100;
    private int brokerDealerAutoMatch;
    private int marketMakerAutoMatch;

    public ClassSettings(in ListClassDecoder listing, Day today = default)
    {
        Model = listing.Model ?? MarketModel.Ante;
        Kind = listing.Kind ?? ClassKind.Equity;
        Since = today;
        MinQuote = listing.MinQuote ?? 10;
        WindowNs = listing.WindowNs ?? 5 * Second;
        CutoffNs = 16 * Hour + (Kind == ClassKind.Equity ? 2 : 15) * Minute;
        Emergency = new TicksAndSize(listing.EmergencyTicks ?? 1, listing.EmergencySize ?? 10);
        Change(listing);
        StartDay();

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

    public Sharing Sharing { get; private set; } = Sharing.Blend;

    public TickTable Ticks { get; }

    public Schedule Schedule { get; }

    public int TakeSize { get; private set; }

    /// <summary>The Take Size never changes during a trading day.</summary>
    public int NextTakeSize { get; set; } = 10;

    public int MinQuote { get; }

    public long WindowNs { get; }

    public long AssistNs { get; private set; } = 30 * Second;

    public long CutoffNs { get; private set; }

    public TicksAndSize Emergency { get; }

    public TicksAndSize PriceMatch { get; private set; }

    public TicksAndSize PriceImprovement { get; private set; }

    /// <summary>The class's first day on ANTE. Long ago, for one that was listed before this was kept.</summary>
    public Day Since { get; private set; }

    public BrokerAccess Brokers { get; private set; } = BrokerAccess.Direct;

    public int CrossPercent { get; private set; } = 40;

    public long HandTimeNs { get; private set; } = Minute;

    public long LinkTimeoutNs { get; private set; } = 20 * Second;

    public long NullifyWithinNs { get; private set; } = 15 * Minute;

    /// <summary>Takes those that are given, of the settings that can change once the class is listed.</summary>
    public void Change(in ListClassDecoder listing)
    {
        Sharing = listing.Sharing ?? Sharing;
        customerAutoMatch = listing.AutoMatch ?? customerAutoMatch;
        brokerDealerAutoMatch = listing.AutoMatchBrokerDealer ?? brokerDealerAutoMatch;
        marketMakerAutoMatch = listing.AutoMatchMarketMaker ?? marketMakerAutoMatch;
        NextTakeSize = listing.TakeSize ?? NextTakeSize;
        AssistNs = listing.AssistNs ?? AssistNs;
        CutoffNs = listing.CutoffNs ?? CutoffNs;
        PriceMatch = new TicksAndSize(listing.MatchTicks ?? PriceMatch.Ticks, listing.MatchSize ?? PriceMatch.Size);
        PriceImprovement = new TicksAndSize(listing.ImproveTicks ?? PriceImprovement.Ticks, listing.ImproveSize ?? PriceImprovement.Size);
        Since = listing.Since ?? Since;
        Brokers = listing.Brokers ?? Brokers;
        CrossPercent = listing.CrossPercent ?? CrossPercent;
        HandTimeNs = listing.HandTimeNs ?? HandTimeNs;
        LinkTimeoutNs = listing.LinkTimeoutNs ?? LinkTimeoutNs;
        NullifyWithinNs = listing.NullifyWithinNs ?? NullifyWithinNs;
    }

    public void StartDay() => TakeSize = NextTakeSize;

    /// <summary>Fills a listing that would give these settings.</summary>
    public void SpellOut(ListClassEncoder listing)
    {
        (listing.Model, listing.Kind, listing.Sharing, listing.TakeSize, listing.MinQuote) = (Model, Kind, Sharing, TakeSize, MinQuote);
        (listing.AutoMatch, listing.AutoMatchBrokerDealer) = (customerAutoMatch, brokerDealerAutoMatch);
        (listing.AutoMatchMarketMaker, listing.WindowNs, listing.AssistNs) = (marketMakerAutoMatch, WindowNs, AssistNs);
        (listing.CutoffNs, listing.EmergencyTicks, listing.EmergencySize) = (CutoffNs, Emergency.Ticks, Emergency.Size);
        (listing.MatchTicks, listing.MatchSize) = (PriceMatch.Ticks, PriceMatch.Size);
        (listing.ImproveTicks, listing.ImproveSize) = (PriceImprovement.Ticks, PriceImprovement.Size);
        (listing.Since, listing.Brokers, listing.CrossPercent) = (Since, Brokers, CrossPercent);
        (listing.HandTimeNs, listing.LinkTimeoutNs, listing.NullifyWithinNs) = (HandTimeNs, LinkTimeoutNs, NullifyWithinNs);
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
}
