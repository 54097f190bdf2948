namespace Ante.Reports.Following;

/// <summary>How much of an allocation each rule gave.</summary>
internal readonly record struct Basis(long First, long Customer, long Parity, long Specialist, long Shared, long Leftover, long ByHand);

/// <param name="Basis">Null in the events of versions that did not say.</param>
internal readonly record struct Award(long Size, Basis? Basis);

/// <summary>A take's window, or one leg of a crowd trade: who claimed, and who won.</summary>
internal sealed class Window(long number, KnownSeries series, Side side, Price price)
{
    public long Number => number;

    public KnownSeries Series => series;

    /// <summary>The claimants' side.</summary>
    public Side Side => side;

    public Price Price => price;

    /// <summary>Null if it opened before the record starts.</summary>
    public TradeKind? Kind { get; set; }

    public List<(Moment When, Part Part)> Claims { get; } = [];

    public OrderedDictionary<KnownMember, Award> Awards { get; } = [];

    /// <summary>Null until it is allocated.</summary>
    public (Moment When, long Pool)? Allocation { get; set; }

    /// <summary>What was won, in order. A member who claimed with several orders gives his contracts to the earliest first.</summary>
    public IEnumerable<Part> Winnings()
    {
        var claims = Claims.ToLookup(claim => claim.Part.Member, claim => claim.Part);
        foreach (var (member, award) in Awards)
        {
            var left = award.Size;
            foreach (var claim in claims[member].Append(Unclaimed(member, award.Size)).TakeWhile(_ => left > 0))
            {
                var size = Math.Min(left, claim.Size);
                left -= size;
                yield return claim with { Size = size };
            }
        }
    }

    /// <summary>For a claim that was made before the record starts.</summary>
    private Part Unclaimed(KnownMember member, long size) =>
        new(member, default, series.Class.Seats.GetValueOrDefault(member)?.Role.Word(), series.Class.IsAssigned(member), size);
}
