namespace Ante.Market.Allocation;

/// <summary>
/// Those who are on parity with the customers at a price. They and the customers, who count as one, share equally before anyone else
/// gets anything. Reused, never allocated.
/// </summary>
internal sealed class Parity
{
    // The customers are first.
    private readonly MemberId[] members = new MemberId[Party.MaxParticipants + 1];
    private readonly int[] directsPercent = new int[Party.MaxParticipants + 1];
    private readonly long[] sizes = new long[Party.MaxParticipants + 1];
    private readonly long[] shares = new long[Party.MaxParticipants + 1];
    private int count = 1;

    public void Clear() => count = 1;

    /// <param name="directs">The percentage of his share that he gives the customers, as far as they want more.</param>
    public void Add(MemberId member, long size, int directs) =>
        (members[count], sizes[count], directsPercent[count++]) = (member, size, directs);

    /// <returns>What those on parity get. The customers' share is what they then take of the rest.</returns>
    public long Allocate(long quantity, long customersSize)
    {
        sizes[0] = customersSize;
        count = customersSize == 0 ? 1 : count;
        if (count == 1)
            return 0;

        var shared = Shares.Share(quantity, sizes.AsSpan(0, count), Sharing.Equal, shares.AsSpan(0, count));
        for (var place = 1; place < count; place++)
        {
            var directed = Math.Min(shares[place] * directsPercent[place] / 100, customersSize - shares[0]);
            (shares[0], shares[place]) = (shares[0] + directed, shares[place] - directed);
        }

        return shared - shares[0];
    }

    public long ShareOf(MemberId member)
    {
        for (var place = 1; place < count; place++)
        {
            if (members[place] == member)
                return shares[place];
        }

        return 0;
    }
}
