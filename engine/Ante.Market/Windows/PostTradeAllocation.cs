namespace Ante.Market.Windows;

/// <summary>Divides a window's pool, or a crowd trade, among its claimants by the rules, and tells each what he won and why.</summary>
internal sealed class PostTradeAllocation(ClaimBook book, NoBidTrades noBid, Edition edition, WindowEvents events)
{
    private readonly Crowd crowd = new();
    private readonly Parity parity = new();

    /// <summary>How much of the pool has been told of.</summary>
    private long told;

    /// <summary>
    /// The first claimant gets his guarantee, and customers what they claim: in a window he comes before them, and in the crowd after.
    /// The others divide the rest, and what they cannot absorb goes back to him. All of it is counted in lots.
    /// </summary>
    public void Allocate(Series series, in TakeWindow window)
    {
        var first = book.ClaimAt(window.FirstClaim);
        var leads = window.Kind != WindowKind.Crowd && first.Party != Party.Customers;
        var (others, firstsClaim, pool) =
            (leads ? first.Next : window.FirstClaim, leads ? first.Size / window.Lot : 0, window.Pool / window.Lot);

        var takeSize = window.Kind == WindowKind.Take ? Math.Min(series.Settings.TakeSize, firstsClaim) : 0;
        var customers = GatherCustomers(series, others, window.Lot);
        pool -= parity.Allocate(pool, customers);
        GatherOthers(others, window.Lot);
        var forCustomers = Math.Min(customers, pool - takeSize);
        var rest = pool - forCustomers;
        var guarantee = GuaranteeOf(first.Party, window.Kind, series.Settings, takeSize, rest, firstsClaim);
        var sharing = window.Kind == WindowKind.Take ? series.Settings.Sharing : Sharing.Equal;
        var leftover = rest - guarantee.Total - crowd.Allocate(rest - guarantee.Total, series.Settings.Schedule, sharing);

        if (leads)
            Tell(window, first, (guarantee with { Leftover = leftover }).Times(window.Lot));
        TellOthers(window, others, forCustomers);
        Finish(window);
    }

    public void Tell(in TakeWindow window, in Claim claim, in Basis basis)
    {
        var share = basis.Total;
        Invariant.Require(share <= claim.Size, "no one is allocated more than he claimed");
        events.Allocated(claim.Member, window, share, claim.Size);
        if (share > 0 && edition.HasFloor)
            events.AllocationBasis(claim.Member, window, basis);
        noBid.NoteBuyer(window, claim.Member, told, share);
        told += share;
    }

    /// <summary>After every claimant has been told.</summary>
    public void Finish(in TakeWindow window)
    {
        Invariant.Require(told == window.Pool, "a window's shares add up to its pool");
        told = 0;
        book.ReleaseClaims(window);
    }

    /// <summary>The specialist's percentage takes the place of the Take Size where it is more.</summary>
    private Basis GuaranteeOf(Party first, WindowKind kind, ClassSettings settings, long takeSize, long quantity, long claim)
    {
        if (kind == WindowKind.Cross)
            return new Basis(First: Math.Min(claim, ((quantity * settings.CrossPercent) + 50) / 100));

        var percentage = first.IsSpecialist ? Math.Min(claim, settings.Schedule.ShareOf(quantity, crowd.OtherCount)) : 0;
        return percentage > takeSize ? new Basis(Specialist: percentage) : new Basis(First: takeSize);
    }

    /// <summary>Gathers those on parity with them too.</summary>
    /// <returns>What the customers claim.</returns>
    private long GatherCustomers(Series series, int firstClaim, int lot)
    {
        var customers = 0L;
        parity.Clear();
        for (var next = firstClaim; next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
        {
            customers += claim.Party == Party.Customers ? claim.Size / lot : 0;
            if (claim.IsOnParity)
                parity.Add(claim.Member, claim.Size / lot, claim.Party.IsParticipant ? series.Class.SeatOf(claim.Party).DirectsPercent : 0);
        }

        return customers;
    }

    private void GatherOthers(int firstClaim, int lot)
    {
        crowd.Clear();
        for (var next = firstClaim; next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
        {
            if (SizeInCrowd(claim, lot) is > 0 and var size)
                crowd.Add(claim.Party, size, claim.MadeBy);
        }
    }

    private long SizeInCrowd(in Claim claim, int lot) =>
        claim.Party == Party.Customers ? 0 : (claim.Size / lot) - parity.ShareOf(claim.Member);

    /// <summary>The specialist first, and then the others in the order of their claims, which is the crowd's too.</summary>
    private void TellOthers(in TakeWindow window, int firstClaim, long forCustomers)
    {
        var specialists =
            new Basis(Specialist: crowd.SpecialistsPercentage, Leftover: crowd.SpecialistsShare - crowd.SpecialistsPercentage);
        for (var next = firstClaim; next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
        {
            if (claim.Party.IsSpecialist)
                Tell(window, claim, (specialists with { Parity = parity.ShareOf(claim.Member) }).Times(window.Lot));
        }

        for (var (next, place) = (firstClaim, 0); next != 0 && book.ClaimAt(next) is var claim; next = claim.Next)
        {
            if (claim.Party.IsSpecialist)
                continue;
            var basis = claim.Party == Party.Customers
                ? new Basis(Customer: Math.Min(forCustomers, claim.Size / window.Lot))
                : new Basis(
                    Shared: SizeInCrowd(claim, window.Lot) > 0 ? crowd.Other(place++).Share : 0, Parity: parity.ShareOf(claim.Member));
            forCustomers -= basis.Customer;
            Tell(window, claim, basis.Times(window.Lot));
        }
    }
}
