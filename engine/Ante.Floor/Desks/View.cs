namespace Ante.Floor.Desks;

/// <summary>The lines of one answer to <c>ViewBooks</c>, <c>ViewOrders</c> or <c>ViewPost</c>.</summary>
internal sealed class View : MessageHandler
{
    private readonly OrderedDictionary<string, MemberLine> members = [];

    public List<BookLine> Books { get; } = [];

    public OrderedDictionary<(MemberName Owner, OrderId Id), OrderLine> Orders { get; } = [];

    /// <summary>A member's own view has only himself. The operator's and an official's start with the operator.</summary>
    public List<MemberLine> Members => [.. members.Values];

    public List<SeatLine> Seats { get; } = [];

    public Dictionary<string, ClassLine> Classes { get; } = [];

    public Dictionary<SeriesId, SeriesLine> Series { get; } = [];

    public Dictionary<SeriesId, IndicationLine> Indications { get; } = [];

    /// <summary>Why the exchange would not show it, or null.</summary>
    public string? Refusal { get; set; }

    public bool IsSupervisor => members.Count > 0 && members.GetAt(0).Value.Role is null;

    public static bool IsLine(MessageType type) =>
        type is MessageType.BookEntry or MessageType.AwayEntry or (>= MessageType.OrderStanding and <= MessageType.SeriesStanding);

    public SeatLine? SeatOf(string member, string? className) =>
        Seats.Find(seat => seat.Member == member && seat.ClassName == className && !seat.IsRequest);

    protected override void OnBookEntry(BookEntryDecoder message)
    {
        var who = message.OrderId.IsEmpty ? $"{message.Owner}" : $"{message.Owner}/{message.OrderId}";
        Books.Add(new(message.Kind.Word(), message.Side, message.Price, message.Size, who, message.Origin));
    }

    protected override void OnAwayEntry(AwayEntryDecoder message) =>
        Books.Add(new("away", message.Side, message.Price, message.Size, $"{message.Exchange}", null));

    protected override void OnOrderStanding(OrderStandingDecoder message) => Orders[(message.Owner, message.OrderId)] =
        new(message.Owner, message.OrderId, message.Series, message.Side, message.Price, message.Size, message.Origin)
        {
            Waits = message.Waits,
            TimeInForce = message.TimeInForce,
            Stop = message.StopPrice,
            AssistAt = message.AssistAt,
        };

    /// <summary>Each partition tells of him. He is shown as stopped only if he is stopped on all of them.</summary>
    protected override void OnMemberStanding(MemberStandingDecoder message)
    {
        var name = $"{message.Name}";
        if (members.GetValueOrDefault(name) is { IsKilled: false })
            return;
        members[name] = new(
            name, message.Role, message.Killed == 1, message.RateLimit, message.QuoteBudget, message.MaxSize, message.Collar,
            message.MaxSpread);
    }

    protected override void OnSeatStanding(SeatStandingDecoder message) => Seats.Add(
        new($"{message.Member}", $"{message.ClassName}", message.Role, message.Status, message.Away == 1, message.AtRiskLimit == 1));

    protected override void OnClassStanding(ClassStandingDecoder message) => Classes[$"{message.ClassName}"] = new(
        message.AssistNs, message.ApprovalDueAt, message.AssistOff == 1, message.Unapproved == 1,
        new SeriesLine(message.EmergencyTicks, message.EmergencySize, IsDisengaged: false));

    protected override void OnSeriesStanding(SeriesStandingDecoder message) =>
        Series[message.Series] = new(message.EmergencyTicks, message.EmergencySize, message.Disengaged == 1);

    protected override void OnIndication(IndicationDecoder message)
    {
        if (message.Price is { } price)
            Indications[message.Series] = new(price, message.Volume, message.Imbalance, message.NeedsPrice == 1);
        else
            Indications.Remove(message.Series);
    }
}
