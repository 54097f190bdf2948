namespace Ante.Market.Events;

/// <summary>A trade as it printed.</summary>
internal readonly record struct Print(long Number, SeriesId Series, Price Price);

/// <summary>Encodes the public feed.</summary>
internal sealed class PublicFeed(EventStream stream, MarketClock clock)
{
    /// <summary>How many trades have printed, which numbers the next.</summary>
    public long Trades { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Abbo(SeriesId series, Level bid, Level offer) => stream.AppendAbboIf(hasChanged: true, series, bid, offer, clock);

    public Print Trade(Series series, Price price, long size, TradeKind kind, Side? takerSide)
    {
        _ = new TradeEncoder(Public(TradeEncoder.EmptyLength))
        {
            Time = clock.Now,
            TradeNumber = ++Trades,
            Size = size,
            Series = series.Id,
            Price = price,
            Kind = kind,
            TakerSide = takerSide,
        };
        return new Print(Trades, series.Id, price);
    }

    public void TradeNullified(in NoBidTrade trade, long size) =>
        _ = new TradeNullifiedEncoder(Public(TradeNullifiedEncoder.EmptyLength))
        {
            Time = clock.Now,
            TradeNumber = trade.Number,
            Size = size,
            Series = trade.Series,
            Price = trade.Price,
        };

    public void UnderlyingMoved(ClassId optionClass, Price price) =>
        _ = new UnderlyingMovedEncoder(Public(UnderlyingMovedEncoder.EmptyLength))
        {
            Time = clock.Now,
            Price = price,
            ClassId = optionClass,
        };

    public void AutoExChanged(OptionClass optionClass) =>
        _ = new AutoExChangedEncoder(Public(AutoExChangedEncoder.EmptyLength))
        {
            Time = clock.Now,
            Size = optionClass.AutoExSize,
            ClassId = optionClass.Id,
            On = (byte)Branchless.OneIf(!optionClass.AutoEx.IsOff),
        };

    public void CalendarDaySet(SpecialDay day) =>
        _ = new CalendarDaySetEncoder(Public(CalendarDaySetEncoder.EmptyLength)) { CloseNs = day.CloseNs, Day = day.Day };

    public void StateChanged(Series series) =>
        _ = new StateChangedEncoder(Public(StateChangedEncoder.EmptyLength)) { Time = clock.Now, Series = series.Id, State = series.State };

    public void DayStarted() => _ = new DayStartedEncoder(Public(DayStartedEncoder.EmptyLength)) { Time = clock.Now, Day = clock.Today };

    public void ClassListed(OptionClass listed)
    {
        var settings = listed.Settings;
        var length = ClassListedEncoder.EmptyLength + settings.Ticks.Bands.Length * ClassListedTicksEntryEncoder.EmptyLength;
        var message = new ClassListedEncoder(Public(length))
        {
            Name = listed.Name,
            WindowNs = settings.WindowNs,
            MinQuote = settings.MinQuote,
            ClassId = listed.Id,
            Model = settings.Model,
            Kind = settings.Kind,
        };
        foreach (var band in settings.Ticks.Bands)
        {
            var entry = message.AddToTicks();
            (entry.From, entry.Tick) = band;
        }
    }

    public void SeriesListed(Series series, in SeriesName symbol, in SeriesName alias) =>
        _ = new SeriesListedEncoder(Public(SeriesListedEncoder.EmptyLength))
        {
            Symbol = symbol,
            Alias = alias,
            Series = series.Id,
            ClassId = series.Class.Id,
        };

    public void MemberAdmitted(Member member) =>
        _ = new MemberAdmittedEncoder(Public(MemberAdmittedEncoder.EmptyLength)) { Name = member.Name, Member = member.Id };

    private Span<byte> Public(int length) => stream.Append(Envelope.Everyone, length);
}
