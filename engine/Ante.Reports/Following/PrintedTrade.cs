namespace Ante.Reports.Following;

/// <summary>Contracts of a trade that one party bought from another. A side is null while its window is still open.</summary>
internal readonly record struct Match(PrintedTrade Trade, Part? Buyer, Part? Seller, long Size, bool IsNullified);

/// <summary>A trade on the tape, and the parts of it that are known so far.</summary>
internal sealed class PrintedTrade(long number, Moment when, KnownSeries series, Price price, long size, TradeKind kind)
{
    private readonly List<(Side Side, Part Part)> parts = [];
    private List<(Side Side, Part Part)>? nullified;

    public long Number => number;

    public Moment When => when;

    public KnownSeries Series => series;

    public Price Price => price;

    public long Size => size;

    public TradeKind Kind => kind;

    public bool IsOpenOutcry => kind is TradeKind.Crowd or TradeKind.Complex or TradeKind.Facilitation or TradeKind.Solicited;

    /// <summary>The window that decides one of its sides, if any does.</summary>
    public long? Window { get; set; }

    /// <summary>In montage, where a trade has one seller, how he marked it.</summary>
    public SaleMark? Sale { get; set; }

    public bool AwaitsWindow { get; set; }

    /// <summary>A buyer may ask until the day ends.</summary>
    public bool MayBeQuestioned { get; set; }

    /// <summary>Requests to nullify it, which wait for as long as it takes.</summary>
    public int RulingsDue { get; set; }

    public bool IsSettled => !AwaitsWindow && !MayBeQuestioned && RulingsDue == 0;

    public void Add(Side side, Part part) => parts.Add((side, part));

    /// <summary>Moves that much of a member's parts on one side to those that no longer count.</summary>
    public void Nullify(Side side, KnownMember member, OrderId order, long contracts)
    {
        // A window's winners are told with no order's id.
        var his = parts.Index().Where(each => each.Item.Side == side && each.Item.Part.Member == member);
        foreach (var (index, (_, part)) in his.OrderBy(each => each.Item.Part.Order != order).ToList())
        {
            var taken = Math.Min(contracts, part.Size);
            contracts -= taken;
            parts[index] = (side, part with { Size = part.Size - taken });
            (nullified ??= []).Add((side, part with { Size = taken }));
        }
    }

    public IEnumerable<Match> Matches() =>
        nullified is null ? Pair(parts, isNullified: false) : Pair(parts, isNullified: false).Concat(Pair(nullified, isNullified: true));

    private static Queue<Part> On(Side side, List<(Side Side, Part Part)> both) =>
        new(from each in both where each.Side == side && each.Part.Size > 0 select each.Part);

    private static Part? Next(Queue<Part> side, Part? present, long used) =>
        present is { } part && part.Size > used ? part with { Size = part.Size - used } : side.TryDequeue(out var next) ? next : null;

    /// <summary>The events say who traded but not with whom, so buyers meet sellers in the order in which each was told.</summary>
    private IEnumerable<Match> Pair(List<(Side Side, Part Part)> both, bool isNullified)
    {
        var (buyers, sellers) = (On(Side.Buy, both), On(Side.Sell, both));
        var (buyer, seller) = (Next(buyers, null, 0), Next(sellers, null, 0));
        while (buyer is not null || seller is not null)
        {
            var matched = Math.Min(buyer?.Size ?? long.MaxValue, seller?.Size ?? long.MaxValue);
            yield return new Match(this, buyer, seller, matched, isNullified);
            (buyer, seller) = (Next(buyers, buyer, matched), Next(sellers, seller, matched));
        }
    }
}
