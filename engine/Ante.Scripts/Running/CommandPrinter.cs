using System.Globalization;
using Ante.Market.Listing;
using Ante.Scripts.Parsing;

namespace Ante.Scripts.Running;

/// <summary>Turns a command back into the script line that would send it.</summary>
internal sealed class CommandPrinter(Transcriber names) : MessageHandler
{
    private readonly FloorCommandPrinter floor = new(names);
    private readonly ModelCommandPrinter models = new();
    private readonly MoveCommandPrinter moves = new();
    private readonly byte[] unmarked = new byte[Schema.MaxMessageLength];
    private string? words;

    /// <summary>A command that no line could send, as when it is cut short, becomes a comment.</summary>
    public string Print(MemberId sender, ReadOnlySpan<byte> command)
    {
        words = floor.Print(command) ?? moves.Print(command);
        Handle(Schema.Unmarked(command, unmarked));
        words = models.Print(command, words);
        var type = Schema.TypeOf(command);
        var isOperators = sender == ExchangeOperator.Id
            && (type.IsOperatorCommand() || type is MessageType.ExchangeRestarted or MessageType.SetAutoEx or MessageType.DecidePetition);
        return words is null ? $"# {names.NameOf(sender)} sent {command.Length} bytes that are no command"
            : InputException.Printable(isOperators ? words : $"{names.NameOf(sender)} {words}");
    }

    protected override void OnQuote(QuoteDecoder message) =>
        words = $"quote {Quote(message.Series, message.BidSize, message.BidPrice, message.OfferSize, message.OfferPrice)}";

    protected override void OnMassQuote(MassQuoteDecoder message)
    {
        List<string> parts = ["mass-quote"];
        foreach (var quote in message.Quotes)
            parts.Add(Quote(quote.Series, quote.BidSize, quote.BidPrice, quote.OfferSize, quote.OfferPrice));
        words = string.Join(' ', parts);
    }

    protected override void OnJoin(JoinDecoder message) => words = $"join {names.NameOf(message.Series)} {message.Size}";

    protected override void OnNewOrder(NewOrderDecoder message) =>
        words = $"{message.Side.Word()} {message.OrderId} {names.NameOf(message.Series)} {Transcriber.Terms(message.Size, message.Price)}"
            + Optional(" ", message.Origin?.Word())
            + Optional(" ", message.TimeInForce == TimeInForce.Day ? null : message.TimeInForce.Word())
            + Optional(" stop=", message.StopPrice);

    protected override void OnCancelOrder(CancelOrderDecoder message) => words = $"cancel {message.OrderId}";

    protected override void OnReplaceOrder(ReplaceOrderDecoder message) =>
        words = $"replace {message.OrderId} {Transcriber.Terms(message.Size, message.Price)}";

    protected override void OnReduceOrder(ReduceOrderDecoder message) => words = $"reduce {message.OrderId} {message.Size}";

    protected override void OnViewBooks(ViewBooksDecoder message) => words = $"books {names.NameOf(message.Series)}";

    protected override void OnOpenSeries(OpenSeriesDecoder message) =>
        words = $"open {names.NameOf(message.Series)}{Optional(" ", message.Price)}";

    protected override void OnCloseSeries(CloseSeriesDecoder message) =>
        words = $"close {names.NameOf(message.Series)}{Optional(" ", message.Price)}";

    protected override void OnExecuteOrder(ExecuteOrderDecoder message) =>
        words = $"execute {message.Owner}/{message.OrderId}{(message.All == 0 ? "" : " all")}";

    protected override void OnBookOrder(BookOrderDecoder message) => words = $"book {message.Owner}/{message.OrderId}";

    protected override void OnSetEmergencyQuote(SetEmergencyQuoteDecoder message) =>
        words = $"emergency {names.NameOf(message.Series)} {message.Ticks} {message.Size}";

    protected override void OnMassCancel(MassCancelDecoder message) => words = $"mass-cancel{Scope(message.ClassName, message.Member)}";

    protected override void OnPurgeQuotes(PurgeQuotesDecoder message) => words = $"purge{Scope(message.ClassName, message.Member)}";

    protected override void OnResetRisk(ResetRiskDecoder message) => words = $"reset{Scope(message.ClassName, message.Member)}";

    protected override void OnSetRiskLimits(SetRiskLimitsDecoder message) => words = $"risk{Scope(message.ClassName, message.Member)}"
        + Optional(" interval=", Duration(message.IntervalNs))
        + Optional(" trades=", message.Trades == 0 ? null : message.Trades)
        + Optional(" contracts=", message.Contracts == 0 ? null : message.Contracts)
        + Optional(" percent=", message.Percent == 0 ? null : message.Percent);

    protected override void OnSetProtections(SetProtectionsDecoder message) => words = $"protect{Scope(default, message.Member)}"
        + Optional(" on-disconnect=", message.OnDisconnect?.Word())
        + Optional(" max-size=", OrOff(message.MaxSize))
        + Optional(" collar=", OrOff(message.Collar))
        + Optional(" max-spread=", OrOff(message.MaxSpread))
        + Optional(" self-trade=", message.SelfTrade?.Word());

    protected override void OnSetRateLimit(SetRateLimitDecoder message) =>
        words = $"rate-limit{Optional(" ", message.Member.IsEmpty ? null : message.Member)} {OrOff<int>(message.MessagesPerSecond)}";

    protected override void OnSetQuoteBudget(SetQuoteBudgetDecoder message) => words =
        $"quote-budget {message.Scope.Word()}"
        + Optional(" ", message.ClassName.IsEmpty ? null : message.ClassName)
        + Optional(" ", message.Member.IsEmpty ? null : message.Member)
        + $" {OrOff<int>(message.QuotesPerSecond)}"
        + Optional(" burst=", message.Burst);

    protected override void OnSetKillSwitch(SetKillSwitchDecoder message) => words = message.On > 1
        ? null
        : $"kill-switch{Optional(" ", message.Member.IsEmpty ? null : message.Member)} {(message.On == 1 ? "on" : "off")}";

    protected override void OnMemberDisconnected(MemberDisconnectedDecoder message) => words = "disconnect";

    protected override void OnExchangeRestarted(ExchangeRestartedDecoder message) => words = "restart";

    protected override void OnStartDay(StartDayDecoder message) =>
        words = Date(message.Day) is { } date ? $"start-day {date}" : null;

    protected override void OnSetCalendarDay(SetCalendarDayDecoder message) =>
        words = Date(message.Day) is { } date ? $"calendar {date} {TimeOfDay(message.CloseNs) ?? "closed"}" : null;

    protected override void OnListSeries(ListSeriesDecoder message) => words = $"series {message.Symbol}"
        + Optional(" as ", message.Alias.IsEmpty ? null : message.Alias)
        + Optional(" in ", message.ClassName.IsEmpty ? null : message.ClassName);

    protected override void OnAdmitMember(AdmitMemberDecoder message) => words = $"{message.Role.Word()} {message.Name}"
        + Optional(" ", message.Role is Role.Firm or > Role.Maker || message.ClassName.IsEmpty ? null : message.ClassName)
        + Optional(" ", message.Sort is MakerSort.Automatic ? null : message.Sort?.Word());

    protected override void OnHaltSeries(HaltSeriesDecoder message) => words = $"halt {names.NameOf(message.Series)}";

    protected override void OnSetAwayMarket(SetAwayMarketDecoder message) =>
        words = $"away {names.NameOf(message.Series)} {message.BidPrice?.ToString() ?? "-"} {message.OfferPrice?.ToString() ?? "-"}";

    protected override void OnRequestSnapshot(RequestSnapshotDecoder message) => words = "snapshot";

    protected override void OnListClass(ListClassDecoder message)
    {
        var (bands, rows) = (TickTable.BandsIn(message), new List<string>());
        foreach (var row in message.Schedule)
            rows.Add($"{row.Others}:{row.Percent}");

        words = $"{(message.Action == ListingAction.Change ? "set" : "class")} {message.Name}"
            + Optional(" model=", message.Model?.Word())
            + Optional(" kind=", message.Kind?.Word())
            + Optional(" ticks=", bands.Length == 0 ? null : ClassLine.Spell([.. bands]))
            + Optional(" auto-match=", message.AutoMatch)
            + Optional(" auto-match-broker-dealer=", message.AutoMatchBrokerDealer)
            + Optional(" auto-match-market-maker=", message.AutoMatchMarketMaker)
            + Optional(" take-size=", message.TakeSize)
            + Optional(" window=", Duration(message.WindowNs))
            + Optional(" assist=", Duration(message.AssistNs))
            + Optional(" schedule=", rows.Count == 0 ? null : string.Join(',', rows))
            + Optional(" sharing=", message.Sharing?.Word())
            + Optional(" min-quote=", message.MinQuote)
            + Optional(" emergency-ticks=", message.EmergencyTicks)
            + Optional(" emergency-size=", message.EmergencySize)
            + Optional(" cutoff=", TimeOfDay(message.CutoffNs))
            + Optional(" match-ticks=", message.MatchTicks)
            + Optional(" match-size=", message.MatchSize)
            + Optional(" improve-ticks=", message.ImproveTicks)
            + Optional(" improve-size=", message.ImproveSize)
            + Optional(" since=", Date(message.Since))
            + Optional(" brokers=", message.Brokers?.Word())
            + Optional(" cross-percent=", message.CrossPercent)
            + Optional(" hand-time=", Duration(message.HandTimeNs))
            + Optional(" link-timeout=", Duration(message.LinkTimeoutNs))
            + Optional(" nullify-within=", Duration(message.NullifyWithinNs))
            + Optional(" lot=", message.Lot)
            + Optional(" away-ticks=", message.AwayTicks)
            + Optional(" min-spread=", OrOff(message.MinSpread))
            + Optional(" max-spread=", OrOff(message.MaxSpread))
            + Optional(" speed-bump=", message.SpeedBumpNs == 0 ? "off" : Duration(message.SpeedBumpNs))
            + Optional(" delegated=", OnOrOff(message.Delegated))
            + Optional(" delivery=", Duration(message.DeliveryNs));
    }

    public static string Optional(string prefix, object? value) => value is null ? "" : $"{prefix}{value}";

    private static string Scope(ClassName className, MemberName member) =>
        Optional(" ", className.IsEmpty ? null : className) + Optional(" member=", member.IsEmpty ? null : member);

    public static string? OnOrOff(byte? on) => on switch { 0 => "off", 1 => "on", _ => on?.ToString() };

    public static string? OrOff<T>(T? value)
        where T : struct => value.Equals(default(T)) ? "off" : value?.ToString();

    public static string? Date(Day? day) => day?.Value is >= 0 and < 100_000 ? day.ToString() : null;

    private static string? Duration(long? nanoseconds) => nanoseconds is { } given ? $"{given / 1e6m:0.####}ms" : null;

    public static string? TimeOfDay(long? nanoseconds) => nanoseconds is { } given
        ? new TimeSpan(given / TimeSpan.NanosecondsPerTick).ToString("c", CultureInfo.InvariantCulture)
        : null;

    private static string Side(int size, Price? price) => price is null && size == 0 ? "-" : $"{size}@{price ?? default}";

    private string Quote(SeriesId series, int bidSize, Price? bid, int offerSize, Price? offer) =>
        $"{names.NameOf(series)} {Side(bidSize, bid)} {Side(offerSize, offer)}";
}
