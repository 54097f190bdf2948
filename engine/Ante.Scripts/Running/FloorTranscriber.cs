namespace Ante.Scripts.Running;

/// <summary>The part of <see cref="Transcriber"/> for the crowd, the Linkage, whole classes and supervision.</summary>
internal sealed class FloorTranscriber(Transcriber names) : MessageHandler
{
    /// <summary>The rules by which he won anything.</summary>
    public static IEnumerable<(string Rule, long Size)> PartsOf(in AllocationBasisDecoder message)
    {
        (string Rule, long Size)[] parts =
        [
            ("first", message.First), ("customer", message.Customer), ("parity", message.Parity), ("specialist", message.Specialist),
            ("shared", message.Shared), ("leftover", message.Leftover), ("by-hand", message.ByHand),
        ];
        return parts.Where(part => part.Size > 0);
    }

    protected override void OnIndication(IndicationDecoder message)
    {
        var imbalance = message.Imbalance == 0 ? "even" : $"{(message.Imbalance > 0 ? "buy" : "sell")} {Math.Abs(message.Imbalance)}";
        var terms = message.Price is { } price ? $"{message.Volume}@{price} {imbalance}{(message.NeedsPrice == 1 ? " manual" : "")}" : "-";
        names.Write($"indicative {names.Who(message.Header)} {names.NameOf(message.Series)} {terms}");
    }

    protected override void OnSeriesSkipped(SeriesSkippedDecoder message) =>
        names.Write($"skipped {names.NameOf(message.Series)} {message.Reason.Describe()}");

    protected override void OnTakeSizeChanged(TakeSizeChangedDecoder message) =>
        names.Write($"take-size {names.Who(message.Header)} {message.ClassName} {message.TakeSize}");

    protected override void OnAllocationBasis(AllocationBasisDecoder message)
    {
        var rules = string.Join(' ', PartsOf(message).Select(part => $"{part.Rule}={part.Size}"));
        names.Write($"basis {names.Who(message.Header)} {names.NameOf(message.Series)} {rules}");
    }

    protected override void OnAllocationDue(AllocationDueDecoder message) => names.Write(
        $"due {names.NameOf(message.Series)} {message.Side.Word()} {message.Pool}@{message.Price} {message.Claimant}={message.Claim}");

    protected override void OnBrokerWorking(BrokerWorkingDecoder message) =>
        names.Write($"working {message.Broker} {names.NameOf(message.Series)} {OnOrOff(message.On)}");

    protected override void OnSeriesEngaged(SeriesEngagedDecoder message) =>
        names.Write($"engaged {names.Who(message.Header)} {names.NameOf(message.Series)} {OnOrOff(message.On)}");

    protected override void OnLinkageOrder(LinkageOrderDecoder message) => names.Write(
        $"linkage {names.Who(message.Header)} {message.LinkNumber} {names.NameOf(message.Series)} {message.Side.Word()} "
        + $"{message.Size}@{message.Price} {message.Origin.Word()}");

    protected override void OnOrderSentAway(OrderSentAwayDecoder message) => names.Write(
        $"sent {names.Who(message.Header, message.OrderId, message.Series)} {message.Exchange} {message.Size}@{message.Price}");

    protected override void OnLinkageEnded(LinkageEndedDecoder message) => names.Write(
        $"returned {names.Who(message.Header, message.OrderId, message.Series)} {message.LinkNumber} {message.Outcome.Word()}");

    protected override void OnLinkageFilledLate(LinkageFilledLateDecoder message) => names.Write(
        $"late {names.Who(message.Header)} {message.LinkNumber} {names.NameOf(message.Series)} {message.Side.Word()} "
        + $"{message.Size}@{message.Price} specialist={message.SpecialistsSize}");

    protected override void OnCancelPending(CancelPendingDecoder message) =>
        names.Write($"cancel-pending {names.Who(message.Header, message.OrderId, message.Series)}");

    protected override void OnAwayEntry(AwayEntryDecoder message) =>
        names.Write($"entry {names.NameOf(message.Series)} away {message.Side.Word()} {message.Size}@{message.Price} {message.Exchange}");

    protected override void OnQuoteAssistChanged(QuoteAssistChangedDecoder message) => names.Write(
        $"assist {names.Who(message.Header)} {message.ClassName} {message.State.Word()}"
        + $" {message.Official} {message.Ground?.Word()}".TrimEnd());

    /// <summary>The operator's copy of a request says nothing more.</summary>
    protected override void OnAssignmentChanged(AssignmentChangedDecoder message)
    {
        if (message.Header.Member != ExchangeOperator.Id)
            names.Write($"assignment {message.Trader} {message.ClassName} {message.Status.Word()}");
    }

    protected override void OnPresenceChanged(PresenceChangedDecoder message) =>
        names.Write($"presence {names.Who(message.Header)} {message.ClassName} {(message.On == 1 ? "present" : "away")}");

    protected override void OnNullificationChanged(NullificationChangedDecoder message)
    {
        var purchase = $"{names.Who(message.Header, message.OrderId, message.Series)} {message.TradeNumber} {names.NameOf(message.Series)} "
            + $"{message.Side.Word()} {message.Size}@{message.Price}";
        names.Write(message.Status == NullificationStatus.Possible
            ? $"nullifiable {purchase}"
            : $"nullification {purchase} {message.Status.Word()} {(message.Official.IsEmpty ? message.Buyer : message.Official)}");
    }

    protected override void OnNullificationAsked(NullificationAskedDecoder message) => names.Write(
        $"asked {names.Who(message.Header)} {message.TradeNumber} {names.NameOf(message.Series)} {message.Buyer} "
        + $"no-bid={message.NoBidTrade}");

    protected override void OnTradeNullified(TradeNullifiedDecoder message) =>
        names.Write($"nullified {message.TradeNumber} {names.NameOf(message.Series)} {message.Size}@{message.Price}");

    protected override void OnUnderlyingMoved(UnderlyingMovedDecoder message) =>
        names.Write($"underlying {names.Market.NameOf(message.ClassId)} {message.Price}");

    protected override void OnCalendarDaySet(CalendarDaySetDecoder message) =>
        names.Write($"calendar {message.Day} {CommandPrinter.TimeOfDay(message.CloseNs) ?? "closed"}");

    private static string OnOrOff(byte on) => on == 1 ? "on" : "off";
}
