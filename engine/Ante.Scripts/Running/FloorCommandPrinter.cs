using static Ante.Scripts.Running.CommandPrinter;

namespace Ante.Scripts.Running;

/// <summary>The part of <see cref="CommandPrinter"/> for the crowd, the Linkage, whole classes and supervision.</summary>
internal sealed class FloorCommandPrinter(Transcriber names) : MessageHandler
{
    private string? words;

    /// <summary>Null for any other command, and for one that no line could send.</summary>
    public string? Print(ReadOnlySpan<byte> command)
    {
        words = null;
        Handle(command);
        return words?.TrimEnd();
    }

    protected override void OnViewOrders(ViewOrdersDecoder message) => words = "orders";

    protected override void OnViewPost(ViewPostDecoder message) => words = "post";

    protected override void OnOpenClass(OpenClassDecoder message) => words = $"open-class {message.ClassName}";

    protected override void OnCloseClass(CloseClassDecoder message) => words = $"close-class {message.ClassName}";

    protected override void OnHaltClass(HaltClassDecoder message) => words = $"halt-class {message.ClassName}";

    protected override void OnJoinClass(JoinClassDecoder message) => words = $"join-class {message.ClassName} {message.Size}";

    protected override void OnSetUnderlying(SetUnderlyingDecoder message) => words = $"underlying {message.ClassName} {message.Price}";

    protected override void OnSetClassPolicy(SetClassPolicyDecoder message)
    {
        var limits = Optional(" assist-until=", message.AssistUntil == default(Day) ? "off" : Date(message.AssistUntil))
            + Optional(" max-traders=", OrOff(message.MaxTraders))
            + Optional(" disengage-after=", OrOff(message.DisengageAfter))
            + Optional(" underlying-first=", OnOrOff(message.UnderlyingFirst))
            + Optional(" eligible=", OnOrOff(message.Eligible));
        words = limits.Length > 0 ? $"policy {message.ClassName}{limits}" : null;
    }

    protected override void OnWorkSeries(WorkSeriesDecoder message) => Switch(message.On, "work", "done", names.NameOf(message.Series));

    protected override void OnEngageSeries(EngageSeriesDecoder message) =>
        Switch(message.On, "engage", "disengage", names.NameOf(message.Series));

    protected override void OnEnterTicket(EnterTicketDecoder message) => words =
        $"ticket {message.OrderId} {names.NameOf(message.Series)} {message.Side.Word()} {Transcriber.Terms(message.Size, message.Price)}";

    protected override void OnClaimForCustomer(ClaimForCustomerDecoder message) =>
        words = $"claim {message.OrderId} {names.NameOf(message.Series)} {message.Side.Word()} {message.Size}@{message.Price}";

    protected override void OnAllocateByHand(AllocateByHandDecoder message)
    {
        List<string> parts = [$"allocate {names.NameOf(message.Series)} {message.Side.Word()} {message.Price}"];
        foreach (var share in message.Shares)
            parts.Add($"{share.Member}={share.Size}");
        words = message.Shares.Count > 0 ? string.Join(' ', parts) : null;
    }

    protected override void OnEnterCrowdTrade(EnterCrowdTradeDecoder message)
    {
        List<string> parts = [$"crowd {message.Owner}/{message.OrderId}"];
        foreach (var leg in message.Legs)
            parts.Add($"{leg.Side.Word()} {names.NameOf(leg.Series)} {leg.Size}@{leg.Price}");
        parts.Add("with");
        foreach (var answer in message.Crowd)
            parts.Add($"{answer.Member}={(answer.Size == 0 ? "quoted" : answer.Size)}{(answer.Closing == 0 ? "" : ",closing")}");
        if (message.All == 1)
            parts.Add("all");
        if (message.Cross != Cross.None)
            parts.Add(message.Cross.Word());
        if (message.Quick == 1)
            parts.Add("quick");
        words = message is { Legs.Count: > 0, Crowd.Count: > 0, Quick: <= 1, All: <= 1 } ? string.Join(' ', parts) : null;
    }

    protected override void OnSendAway(SendAwayDecoder message) => words = $"send {message.Owner}/{message.OrderId} {message.Exchange}";

    protected override void OnAnswerLinkageOrder(AnswerLinkageOrderDecoder message) => words = message is { Size: 0, Price: null }
        ? $"refuse {message.LinkNumber}"
        : $"fill {message.LinkNumber} {message.Size}@{message.Price ?? default}";

    protected override void OnReportLinkageFill(ReportLinkageFillDecoder message) => words = message.Late > 1
        ? null
        : $"fill {message.LinkNumber} {message.Size}@{message.Price}{(message.Late == 1 ? " late" : "")}"
            + Optional(" no-bid=", message.NoBidTrade);

    protected override void OnSetQuoteAssist(SetQuoteAssistDecoder message) =>
        Switch(message.On, $"assist {message.ClassName} on", $"assist {message.ClassName} off", "");

    protected override void OnApproveAssistOff(ApproveAssistOffDecoder message) =>
        words = $"approve {message.ClassName} {message.Ground.Word()}";

    protected override void OnRequestAssignment(RequestAssignmentDecoder message) =>
        words = $"{message.Request.Word()} {message.ClassName}";

    protected override void OnChangeAssignment(ChangeAssignmentDecoder message) =>
        words = $"{message.Action.Word()} {message.Trader} {message.ClassName}";

    protected override void OnSetPresence(SetPresenceDecoder message) => Switch(message.On, "arrive", "leave", $"{message.ClassName}");

    protected override void OnRequestNullification(RequestNullificationDecoder message) => words = $"nullify {message.TradeNumber}";

    protected override void OnRuleOnNullification(RuleOnNullificationDecoder message) =>
        words = message.Nullifies > 1
            ? null
            : $"rule {message.TradeNumber} {message.Buyer} {(message.Nullifies == 1 ? "nullified" : "stands")}";

    private void Switch(byte on, string ifOn, string ifOff, string rest) => words = on > 1 ? null : $"{(on == 1 ? ifOn : ifOff)} {rest}";
}
