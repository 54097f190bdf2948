using Ante.Scripts.Running;

namespace Ante.Floor.Watching;

/// <summary>Puts each take-size window together from the events that its claimants get one by one.</summary>
internal sealed class WindowStories(Transcriber names) : MessageHandler
{
    // The market's pool of claims bounds the open ones, but far above what a screen can use.
    private const int MaxOpen = 200_000;

    private readonly Dictionary<long, WindowStory> open = [];
    private WindowStory? closing;
    private long taken;

    /// <summary>Those that the specialist must allocate, the oldest first.</summary>
    public OrderedDictionary<long, WindowStory> Waiting { get; } = [];

    /// <summary>The latest to open. Some may have closed since.</summary>
    public WindowShelf Opened { get; } = new(most: 40);

    public WindowShelf Allocated { get; } = new(most: 20);

    /// <summary>The taker's claim comes next, and names the window whose pool this is.</summary>
    protected override void OnTrade(TradeDecoder message) => taken = message.Kind == TradeKind.Take ? message.Size : 0;

    protected override void OnClaimed(ClaimedDecoder message)
    {
        var window = Find(message.WindowNumber, message.Series, message.Side, message.Price, message.Header.Time);
        var share = ShareOf(window, NameOf(message.Header.Member), Opened);
        share.Claim += message.Size;
        (window.ClosesAt, window.Pool, taken) = (message.ClosesAt, Math.Max(window.Pool + taken, share.Claim), 0);
    }

    protected override void OnAllocationDue(AllocationDueDecoder message)
    {
        var window = Find(message.WindowNumber, message.Series, message.Side, message.Price, message.Header.Time);
        (window.Pool, window.DueAt, Waiting[window.Number]) = (message.Pool, message.DueAt, window);
        ShareOf(window, message.Claimant.ToString(), Opened).Claim = message.Claim;
    }

    protected override void OnAllocated(AllocatedDecoder message)
    {
        if (closing?.Number != message.WindowNumber)
            closing = Find(message.WindowNumber, message.Series, message.Side, message.Price, message.Header.Time);
        open.Remove(closing.Number);
        Waiting.Remove(closing.Number);

        var share = ShareOf(closing, NameOf(message.Header.Member), Allocated);
        (closing.Pool, closing.IsAllocated, share.Claim, share.Won) = (message.Pool, true, message.Claim, message.Size);
    }

    protected override void OnAllocationBasis(AllocationBasisDecoder message)
    {
        if (closing?.Number == message.WindowNumber)
            ShareOf(closing, NameOf(message.Header.Member), Allocated).Basis = [.. FloorTranscriber.PartsOf(message)];
    }

    private WindowStory Find(long number, SeriesId series, Side side, Price price, Timestamp now)
    {
        if (open.TryGetValue(number, out var window))
            return window;

        window = new WindowStory(number, series, side, price) { OpenedAt = now, ClosesAt = now };
        if (open.Count < MaxOpen)
            open[number] = window;
        return window;
    }

    private string NameOf(MemberId member) => names.FindName(member) ?? $"member {member.Value}";

    private Share ShareOf(WindowStory window, string member, WindowShelf shelf)
    {
        shelf.Add(window, member, window.Series.Value < names.Market.Series.Count ? names.Market[window.Series].ClassName : "");
        return window.Shares.TryGetValue(member, out var share) ? share : window.Shares[member] = new Share();
    }
}
