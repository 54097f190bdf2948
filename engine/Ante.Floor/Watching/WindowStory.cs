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

/// <summary>The latest windows of each member and of each class, so that a busy one crowds out no other's.</summary>
internal sealed class WindowShelf(int most)
{
    private readonly Dictionary<string, Latest<WindowStory>> byMember = [];
    private readonly Dictionary<string, Latest<WindowStory>> byClass = [];

    public void Add(WindowStory window, string member, string className)
    {
        Add(byMember, member, window);
        Add(byClass, className, window);
    }

    /// <summary>His own come first when there are too many.</summary>
    public IEnumerable<WindowStory> For(string member, string? className, bool areAllocated) => In(byMember, member)
        .Union(className is null ? [] : In(byClass, className))
        .Where(window => window.IsAllocated == areAllocated)
        .Take(most)
        .OrderByDescending(window => window.Number);

    private static IEnumerable<WindowStory> In(Dictionary<string, Latest<WindowStory>> lists, string name) =>
        lists.GetValueOrDefault(name)?.NewestFirst ?? [];

    private void Add(Dictionary<string, Latest<WindowStory>> lists, string name, WindowStory window) =>
        (lists.GetValueOrDefault(name) ?? (lists[name] = new(most))).Add(window.Number, window);
}
