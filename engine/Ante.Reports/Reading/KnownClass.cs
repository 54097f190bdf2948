namespace Ante.Reports.Reading;

internal sealed class KnownClass(string name, MarketModel model, DateOnly? firstDay)
{
    public string Name => name;

    public MarketModel Model { get; set; } = model;

    /// <summary>Its first day on ANTE. Null if its listing is pruned, and was made by a version that did not keep it.</summary>
    public DateOnly? FirstDay { get; set; } = firstDay;

    /// <summary>How many partitions of the record have it: two while it moves between them.</summary>
    public int Listings { get; set; }

    /// <summary>Delisted ones go at the next new day.</summary>
    public List<KnownSeries> Series { get; } = [];

    public OrderedDictionary<KnownMember, KnownSeat> Seats { get; } = [];

    public KnownSeat? Specialist { get; private set; }

    public bool IsAssigned(KnownMember member) => Seats.GetValueOrDefault(member) is { IsAssigned: true };

    public KnownSeat Assign(KnownMember member, Role role)
    {
        Seats.TryAdd(member, new KnownSeat(this, member, Seats.Count));
        var seat = Seats[member];
        (seat.Role, seat.IsAssigned) = (role, true);
        member.IsTrader |= role == Role.Trader;
        if (role == Role.Specialist)
            Specialist = seat;
        return seat;
    }
}
