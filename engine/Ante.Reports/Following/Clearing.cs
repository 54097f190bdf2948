namespace Ante.Reports.Following;

/// <summary>Finds both sides of each trade, and hands its matches over once no window or ruling can change them.</summary>
internal sealed class Clearing : Follower
{
    private readonly LiveOrders orders;
    private readonly Action<Match> onMatch;
    private readonly SortedDictionary<long, PrintedTrade> unsettled = [];
    private readonly Dictionary<long, List<PrintedTrade>> printsByWindow = [];
    private readonly Dictionary<SeriesId, PrintedTrade> unclaimed = [];
    private readonly List<PrintedTrade> changed = [];

    public Clearing(Narrator narrator, Action<Match> onMatch)
        : base(narrator.Register)
    {
        (orders, this.onMatch) = (narrator.Add(new LiveOrders(Register)), onMatch);
        narrator.Add(new OpenWindows(Register, orders, Allocate));
    }

    /// <summary>For the end of a quarter, whose figures cannot wait for a ruling.</summary>
    public void StopAwaitingRulings() => Release(trade => trade.RulingsDue = 0);

    public override void Settle()
    {
        foreach (var trade in changed)
        {
            if (trade.IsSettled)
                HandOver(trade);
        }

        changed.Clear();
        unclaimed.Clear();
    }

    public override void End()
    {
        foreach (var trade in unsettled.Values.ToList())
            HandOver(trade);
    }

    protected override void OnTrade(TradeDecoder message)
    {
        var trade =
            new PrintedTrade(message.TradeNumber, Register.Now, Register[message.Series], message.Price, message.Size, message.Kind);
        unsettled.Add(trade.Number, trade);
        changed.Add(trade);
        if (trade.Kind == TradeKind.Take || trade.IsOpenOutcry)
            unclaimed[message.Series] = trade;
    }

    protected override void OnFill(FillDecoder message)
    {
        var (trade, member) = (unsettled[message.TradeNumber], Register[message.Header]);
        trade.Add(message.Side, orders.PartOf(member, message.OrderId, trade.Series.Class, message.Size));
    }

    protected override void OnCounterparty(CounterpartyDecoder message) => unsettled[message.TradeNumber].Sale ??= message.Sale;

    protected override void OnClaimed(ClaimedDecoder message)
    {
        if (!unclaimed.Remove(message.Series, out var trade))
            return;

        (trade.Window, trade.AwaitsWindow) = (message.WindowNumber, true);
        printsByWindow.TryAdd(message.WindowNumber, []);
        printsByWindow[message.WindowNumber].Add(trade);
    }

    protected override void OnNullificationChanged(NullificationChangedDecoder message)
    {
        if (!unsettled.TryGetValue(message.TradeNumber, out var trade))
            return;

        if (message.Status == NullificationStatus.Nullified)
            trade.Nullify(message.Side, Register[message.Header], message.OrderId, message.Size);

        // Only what the buyer himself is told marks a step.
        if (Register[message.Header] != Register.FindMember(message.Buyer.ToString()))
            return;

        if (message.Status == NullificationStatus.Possible)
            trade.MayBeQuestioned = true;
        else
            trade.RulingsDue += message.Status == NullificationStatus.Requested ? 1 : -1;
        changed.Add(trade);
    }

    protected override void OnDayStarted(DayStartedDecoder message) => Release(trade => trade.MayBeQuestioned = false);

    /// <summary>The winners' contracts fill the window's prints in order. In a pruned record the first prints may be gone.</summary>
    private void Allocate(Window window)
    {
        if (window.Allocation is not var (_, pool) || !printsByWindow.Remove(window.Number, out var prints))
            return;

        var (place, room) = (-1, pool - prints.Sum(trade => trade.Size));
        foreach (var winner in window.Winnings())
        {
            for (var left = winner.Size; left > 0;)
            {
                room = room > 0 ? room : prints[++place].Size;
                var size = Math.Min(left, room);
                (left, room) = (left - size, room - size);
                if (place >= 0)
                    prints[place].Add(window.Side, winner with { Size = size });
            }
        }

        prints.ForEach(trade => trade.AwaitsWindow = false);
        changed.AddRange(prints);
    }

    private void Release(Action<PrintedTrade> release)
    {
        changed.AddRange(unsettled.Values);
        changed.ForEach(release);
        Settle();
    }

    private void HandOver(PrintedTrade trade)
    {
        if (!unsettled.Remove(trade.Number))
            return;

        foreach (var match in trade.Matches())
            onMatch(match);
    }
}
