using Ante.Scripts.Running;

namespace Ante.Floor.Watching;

/// <summary>One claimant's part in a window.</summary>
internal sealed class Share
{
    public long Claim { get; set; }

    /// <summary>Null until the window is allocated.</summary>
    public long? Won { get; set; }

    /// <summary>What he won by each rule.</summary>
    public (string Rule, long Size)[] Basis { get; set; } = [];
}

internal sealed class WindowStory(long number, SeriesId series, Side side, Price price)
{
    public long Number => number;

    public SeriesId Series => series;

    public Side Side => side;

    public Price Price => price;

    public Timestamp OpenedAt { get; init; }

    public Timestamp ClosesAt { get; set; }

    public long Pool { get; set; }

    /// <summary>Set once it waits for the specialist's hand.</summary>
    public Timestamp? DueAt { get; set; }

    public bool IsAllocated { get; set; }

    /// <summary>By name, in order of first claim.</summary>
    public OrderedDictionary<string, Share> Shares { get; } = [];
}

/// <summary>Puts each take-size window together from the events that its claimants get one by one.</summary>
internal sealed class WindowStories(Transcriber names) : MessageHandler
{
    private const int KeptOfEach = 20;

    // The market's pool of claims bounds the open ones, but far above what a screen can use.
    private const int MaxOpen = 200_000;

    private readonly Dictionary<long, WindowStory> open = [];
    private readonly Dictionary<string, Latest<WindowStory>> byMember = [];
    private readonly Dictionary<string, Latest<WindowStory>> byClass = [];
    private WindowStory? closing;
    private long taken;

    /// <summary>Those that the specialist must allocate, the oldest first.</summary>
    public OrderedDictionary<long, WindowStory> Waiting { get; } = [];

    public IEnumerable<WindowStory> ClaimedBy(string member) => byMember.GetValueOrDefault(member)?.NewestFirst ?? [];

    public IEnumerable<WindowStory> In(string className) => byClass.GetValueOrDefault(className)?.NewestFirst ?? [];

    /// <summary>The taker's claim comes next, and names the window whose pool this is.</summary>
    protected override void OnTrade(TradeDecoder message) => taken = message.Kind == TradeKind.Take ? message.Size : 0;

    protected override void OnClaimed(ClaimedDecoder message)
    {
        var window = Find(message.WindowNumber, message.Series, message.Side, message.Price, message.Header.Time);
        var share = ShareOf(window, message.Header.Member);
        share.Claim += message.Size;
        (window.ClosesAt, window.Pool, taken) = (message.ClosesAt, Math.Max(window.Pool + taken, share.Claim), 0);
    }

    protected override void OnAllocationDue(AllocationDueDecoder message)
    {
        var window = Find(message.WindowNumber, message.Series, message.Side, message.Price, message.Header.Time);
        (window.Pool, window.DueAt, Waiting[window.Number]) = (message.Pool, message.DueAt, window);
        ShareOf(window, message.Claimant.ToString()).Claim = message.Claim;
    }

    protected override void OnAllocated(AllocatedDecoder message)
    {
        if (closing?.Number != message.WindowNumber)
            closing = Find(message.WindowNumber, message.Series, message.Side, message.Price, message.Header.Time);
        open.Remove(closing.Number);
        Waiting.Remove(closing.Number);

        var share = ShareOf(closing, message.Header.Member);
        (closing.Pool, closing.IsAllocated, share.Claim, share.Won) = (message.Pool, true, message.Claim, message.Size);
    }

    protected override void OnAllocationBasis(AllocationBasisDecoder message)
    {
        if (closing?.Number == message.WindowNumber)
            ShareOf(closing, message.Header.Member).Basis = [.. FloorTranscriber.PartsOf(message)];
    }

    private static void Keep(Dictionary<string, Latest<WindowStory>> lists, string name, WindowStory window) =>
        (lists.GetValueOrDefault(name) ?? (lists[name] = new(KeptOfEach))).Add(window.Number, window);

    private WindowStory Find(long number, SeriesId series, Side side, Price price, Timestamp now)
    {
        if (open.TryGetValue(number, out var window))
            return window;

        window = new WindowStory(number, series, side, price) { OpenedAt = now, ClosesAt = now };
        if (open.Count < MaxOpen)
            open[number] = window;
        if (series.Value < names.Market.Series.Count)
            Keep(byClass, names.Market[series].ClassName, window);
        return window;
    }

    private Share ShareOf(WindowStory window, MemberId member) => ShareOf(window, names.FindName(member) ?? $"member {member.Value}");

    private Share ShareOf(WindowStory window, string member)
    {
        if (window.Shares.TryGetValue(member, out var share))
            return share;
        Keep(byMember, member, window);
        return window.Shares[member] = new Share();
    }
}
