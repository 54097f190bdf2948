using static Ante.Market.Calendar.Nanoseconds;

namespace Ante.Market.Listing;

/// <summary>A class's settings, with the defaults filled in.</summary>
internal sealed class ClassSettings
{
    public const int MaxTicksAway = 1000;
    public const int LeastEtfAutoExSize = 2000;

    private int customerAutoMatch;
    private int brokerDealerAutoMatch;
    private int marketMakerAutoMatch;

    public ClassSettings(in ListClassDecoder listing, Day today = default)
    {
        Model = NextModel = listing.Model ?? MarketModel.Ante;
        Kind = KindIn(listing);
        Since = today;
        MinQuote = listing.MinQuote ?? 10;
        WindowNs = listing.WindowNs ?? 5 * Second;
        CutoffNs = 16 * Hour + (Kind == ClassKind.Equity ? 2 : 15) * Minute;
        Emergency = new TicksAndSize(listing.EmergencyTicks ?? 1, listing.EmergencySize ?? 10);
        Schedule = new Schedule([.. (Kind == ClassKind.Equity ? Schedule.Equity : Schedule.OtherKinds).Rows]);
        Sharing = Model == MarketModel.AutoEx ? Sharing.Equal : Sharing.Blend;
        Lot = Kind == ClassKind.Share ? RoundLots.Size : 10;
        customerAutoMatch = IsEtfAutoEx ? LeastEtfAutoExSize : 100;
        Change(listing);
        TakeSize = NextTakeSize;

        Ticks = TickTable.BandsIn(listing) is [_, ..] bands ? new TickTable(bands) : TickTable.Nickel;
    }

    public MarketModel Model { get; private set; }

    /// <summary>A class moves from the wheel to ANTE only overnight.</summary>
    public MarketModel NextModel { get; set; }

    /// <summary>Its participants are makers, and it has no specialist.</summary>
    public bool HasMakers => Model is MarketModel.PriceTime or MarketModel.Montage;

    public bool IsEtfAutoEx => Model == MarketModel.AutoEx && Kind == ClassKind.Share;

    public bool IsOptionsWheel => Model == MarketModel.AutoEx && Kind != ClassKind.Share;

    /// <summary>Nobody on the floor is shown whether an order is a customer's.</summary>
    public bool HidesOrigins => IsEtfAutoEx;

    public ClassKind Kind { get; }

    public Sharing Sharing { get; private set; }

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

    public int Lot { get; private set; }

    public int AwayTicks { get; private set; }

    /// <summary>0 for none, as for the next two.</summary>
    public Price MinSpread { get; private set; }

    public Price MaxSpread { get; private set; }

    public long SpeedBumpNs { get; private set; }

    /// <summary>The Committee lets Floor Governors change its Auto-Ex settings.</summary>
    public bool IsDelegated { get; private set; }

    public long DeliveryNs { get; private set; } = 30 * Second;

    public static ClassKind KindIn(in ListClassDecoder listing) =>
        listing.Kind ?? (listing.Model == MarketModel.Montage ? ClassKind.Share : ClassKind.Equity);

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
        NextModel = listing.Model ?? NextModel;
        Lot = listing.Lot ?? Lot;
        AwayTicks = listing.AwayTicks ?? AwayTicks;
        (MinSpread, MaxSpread) = (listing.MinSpread ?? MinSpread, listing.MaxSpread ?? MaxSpread);
        SpeedBumpNs = listing.SpeedBumpNs ?? SpeedBumpNs;
        IsDelegated = listing.Delegated is { } delegated ? delegated == 1 : IsDelegated;
        DeliveryNs = listing.DeliveryNs ?? DeliveryNs;
        if (listing.Schedule.Count > 0)
            Schedule.Take(listing.Schedule);
    }

    public void StartDay(Day today) => (TakeSize, Since, Model) = (NextTakeSize, Model == NextModel ? Since : today, NextModel);

    /// <summary>Fills a listing that would give these settings.</summary>
    public void SpellOut(ListClassEncoder listing, bool withSchedule = true)
    {
        (listing.Model, listing.Kind, listing.Sharing, listing.TakeSize, listing.MinQuote) = (Model, Kind, Sharing, TakeSize, MinQuote);
        (listing.AutoMatch, listing.AutoMatchBrokerDealer) = (customerAutoMatch, brokerDealerAutoMatch);
        (listing.AutoMatchMarketMaker, listing.WindowNs, listing.AssistNs) = (marketMakerAutoMatch, WindowNs, AssistNs);
        (listing.CutoffNs, listing.EmergencyTicks, listing.EmergencySize) = (CutoffNs, Emergency.Ticks, Emergency.Size);
        (listing.MatchTicks, listing.MatchSize) = (PriceMatch.Ticks, PriceMatch.Size);
        (listing.ImproveTicks, listing.ImproveSize) = (PriceImprovement.Ticks, PriceImprovement.Size);
        (listing.Since, listing.Brokers, listing.CrossPercent) = (Since, Brokers, CrossPercent);
        (listing.HandTimeNs, listing.LinkTimeoutNs, listing.NullifyWithinNs) = (HandTimeNs, LinkTimeoutNs, NullifyWithinNs);
        (listing.Lot, listing.AwayTicks, listing.MinSpread, listing.MaxSpread) = (Lot, AwayTicks, MinSpread, MaxSpread);
        (listing.SpeedBumpNs, listing.Delegated, listing.DeliveryNs) = (SpeedBumpNs, (byte)Branchless.OneIf(IsDelegated), DeliveryNs);
        foreach (var band in Ticks.Bands)
        {
            var entry = listing.AddToTicks();
            (entry.From, entry.Tick) = band;
        }

        foreach (var row in withSchedule ? Schedule.Rows : [])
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
