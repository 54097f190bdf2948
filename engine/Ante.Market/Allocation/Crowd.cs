namespace Ante.Market.Allocation;

/// <summary>The non-customers in one allocation: the specialist, and the others in time order. Reused, never allocated.</summary>
internal sealed class Crowd
{
    private const int Capacity = Party.MaxParticipants + 1;

    private readonly Party[] others = new Party[Capacity];
    private readonly long[] arrivals = new long[Capacity];
    private readonly long[] sizes = new long[Capacity];
    private readonly long[] shares = new long[Capacity];

    public int OtherCount { get; private set; }

    public long SpecialistsSize { get; private set; }

    public long SpecialistsShare { get; private set; }

    /// <summary>The part of his share that the schedule gave him.</summary>
    public long SpecialistsPercentage { get; private set; }

    public bool IsEmpty => OtherCount == 0 && SpecialistsSize == 0;

    public (Party Party, long Size, long Share) Other(int place) => (others[place], sizes[place], shares[place]);

    public void Clear() => (OtherCount, SpecialistsSize) = (0, 0);

    /// <summary>Adds a party, once, with its whole size and the time of its earliest part.</summary>
    public void Add(Party party, long size, long arrival)
    {
        if (party.IsSpecialist)
        {
            SpecialistsSize = size;
            return;
        }

        var place = OtherCount++;
        for (; place > 0 && arrivals[place - 1] > arrival; place--)
            (others[place], sizes[place], arrivals[place]) = (others[place - 1], sizes[place - 1], arrivals[place - 1]);
        (others[place], sizes[place], arrivals[place]) = (party, size, arrival);
    }

    /// <summary>
    /// The specialist gets his percentage, up to his size. The others share the rest, and what they cannot absorb goes back to him.
    /// </summary>
    /// <returns>What was allocated: all of it, unless the crowd is smaller.</returns>
    public long Allocate(long quantity, Schedule schedule, Sharing sharing)
    {
        SpecialistsPercentage = Math.Min(SpecialistsSize, schedule.ShareOf(quantity, OtherCount));
        var absorbed = Shares.Share(quantity - SpecialistsPercentage, sizes.AsSpan(0, OtherCount), sharing, shares.AsSpan(0, OtherCount));
        SpecialistsShare = Math.Min(SpecialistsSize, quantity - absorbed);
        return SpecialistsShare + absorbed;
    }

    /// <summary>Divides what exceeds the size shown: the specialist's percentage if he is there, and the rest by size.</summary>
    public void AllocateExcess(long excess, ClassSettings settings)
    {
        SpecialistsShare = SpecialistsSize > 0 ? settings.Schedule.ShareOf(excess, OtherCount) : 0;
        Shares.DivideBySize(excess - SpecialistsShare, sizes.AsSpan(0, OtherCount), shares.AsSpan(0, OtherCount));
    }
}
