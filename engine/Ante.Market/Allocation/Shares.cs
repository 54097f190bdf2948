namespace Ante.Market.Allocation;

/// <summary>The arithmetic of allocation. Parties are given in time order, and all of it is exact.</summary>
internal static class Shares
{
    /// <summary>
    /// Shares a quantity, or as much of it as the parties can absorb. Whoever's exact share reaches his size gets his size and
    /// leaves; when nobody leaves, shares are rounded down and the odd contracts go one each in time order.
    /// </summary>
    /// <returns>What was shared.</returns>
    public static long Share(long quantity, ReadOnlySpan<long> sizes, Sharing method, Span<long> shares)
    {
        shares.Clear();
        var (left, parties, total) = (quantity, (long)sizes.Length, Sum(sizes));
        for (var someoneLeft = true; someoneLeft && parties > 0;)
        {
            var (toShare, n, t) = (left, parties, total);
            for (var party = 0; party < sizes.Length; party++)
            {
                if (shares[party] == sizes[party])
                    continue;
                shares[party] = Math.Min(sizes[party], PortionOf(toShare, sizes[party], n, t, method));
                if (shares[party] == sizes[party])
                    (left, parties, total) = (left - sizes[party], parties - 1, total - sizes[party]);
            }

            someoneLeft = parties < n;
        }

        if (parties == 0)
            return quantity - left;

        var odd = quantity - Sum(shares);
        for (var party = 0; odd > 0; party++)
        {
            if (shares[party] < sizes[party])
                (shares[party], odd) = (shares[party] + 1, odd - 1);
        }

        return quantity;
    }

    /// <summary>Divides a quantity by size with no cap, rounded down, the odd contracts one each in time order.</summary>
    public static void DivideBySize(long quantity, ReadOnlySpan<long> sizes, Span<long> shares)
    {
        var total = Sum(sizes);
        for (var party = 0; party < sizes.Length; party++)
            shares[party] = MultiplyDivide(quantity, sizes[party], total);
        foreach (ref var share in shares[..(int)(quantity - Sum(shares))])
            share++;
    }

    private static long PortionOf(long quantity, long size, long parties, long total, Sharing method) => method switch
    {
        Sharing.Equal => quantity / parties,
        Sharing.ProRata => MultiplyDivide(quantity, size, total),
        _ => MultiplyDivide(quantity, total + parties * size, 2 * parties * total),
    };

    /// <summary>Rounded down. The product can pass 64 bits, but 128-bit division is slow, so it is kept for when it does.</summary>
    private static long MultiplyDivide(long quantity, long weight, long totalWeight) =>
        Math.BigMul((ulong)quantity, (ulong)weight, out var low) is var high && high == 0
            ? (long)(low / (ulong)totalWeight)
            : (long)(new UInt128(high, low) / (ulong)totalWeight);

    private static long Sum(ReadOnlySpan<long> values)
    {
        var sum = 0L;
        foreach (var value in values)
            sum += value;
        return sum;
    }
}
