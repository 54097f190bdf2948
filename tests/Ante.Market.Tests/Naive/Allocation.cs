using System.Numerics;

namespace Ante.Market.Tests.Naive;

/// <summary>One who shares in an allocation: a participant, a claimant, or all the firms' non-customer orders together.</summary>
internal sealed class Party(string name, long size)
{
    public string Name => name;
    public long Size { get; set; } = size;
    public long Won { get; set; }
}

/// <summary>Rulebook 4. Every list here is in time order.</summary>
internal static class Allocation
{
    /// <summary>Fills a level at a price that need not be its own: matching, improvement and rotations move it.</summary>
    public static void FillLevel(Series series, List<Interest> level, long quantity, decimal price)
    {
        var rest = FillInTurn(series, level.Where(i => i.IsCustomers), quantity, price);
        var parts = level.Where(i => !i.IsCustomers).ToLookup(i => i.IsFirms ? "the firms" : i.Sender);
        var parties = parts.Select(group => new Party(group.Key, group.Sum(i => i.Size))).ToList();
        Divide(series.Class, parties, rest);
        foreach (var party in parties)
            FillInTurn(series, parts[party.Name], party.Won, price);
    }

    /// <summary>Returns what is left of the quantity.</summary>
    public static long FillInTurn(Series series, IEnumerable<Interest> queue, long quantity, decimal price)
    {
        foreach (var interest in queue.ToList())
        {
            var size = Math.Min(quantity, interest.Size);
            series.Fill(interest, size, price);
            quantity -= size;
        }
        return quantity;
    }

    public static IEnumerable<Interest> CustomersFirst(IEnumerable<Interest> orders) => orders.OrderBy(i => !i.IsCustomers);

    /// <summary>4.2. What nobody can absorb is won by nobody.</summary>
    public static void Divide(OptionClass rules, List<Party> parties, long quantity)
    {
        var specialist = parties.Find(party => party.Name == rules.Specialist);
        var others = parties.Where(party => party != specialist).ToList();
        var entitlement = specialist is null ? 0 : Math.Min(specialist.Size, rules.SpecialistsShare(quantity, others.Count));
        Share(rules.Sharing, others, quantity - entitlement);
        specialist?.Won = Math.Min(specialist.Size, quantity - others.Sum(party => party.Won));
    }

    public static void GiveOddOnes(List<Party> parties, long quantity)
    {
        foreach (var party in parties.Take((int)(quantity - parties.Sum(party => party.Won))))
            party.Won++;
    }

    /// <summary>4.3.</summary>
    private static void Share(string method, List<Party> parties, long quantity)
    {
        if (parties.Count == 0) return;
        BigInteger total = parties.Sum(party => party.Size);
        BigInteger Weight(Party party) => method switch
        {
            "equal" => 1,
            "pro-rata" => party.Size,
            "blend" => total + (parties.Count * (BigInteger)party.Size),
            _ => throw new FormatException($"'{method}' is not a way of sharing"),
        };
        var allWeights = parties.Select(Weight).Aggregate(BigInteger.Add);

        var leavers = parties.Where(party => quantity * Weight(party) >= party.Size * allWeights).ToList();
        if (leavers.Count > 0)
        {
            leavers.ForEach(party => party.Won = party.Size);
            Share(method, [.. parties.Except(leavers)], quantity - leavers.Sum(party => party.Size));
            return;
        }
        parties.ForEach(party => party.Won = (long)(quantity * Weight(party) / allWeights));
        GiveOddOnes(parties, quantity);
    }
}
