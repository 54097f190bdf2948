namespace Ante.Market.Tests.Naive;

/// <summary>The side is the takers'.</summary>
internal sealed class Window(Side side, decimal price)
{
    public Side Side => side;
    public decimal Price => price;
    public long Pool { get; set; }

    /// <summary>In order of first claim; a party's size is his claim.</summary>
    public List<Party> Claimants { get; } = [];

    public long ClaimOf(string member) => Claimants.Find(party => party.Name == member)?.Size ?? 0;
}

/// <summary>Rulebook 5.</summary>
internal static class Windows
{
    /// <summary>5.1 to 5.4. The taker is left with the size that he has not claimed.</summary>
    public static void Take(Series series, Interest taker)
    {
        var joinable = series.OpenWindows
            .Where(window => window.Side == taker.Side && taker.Reaches(window.Price) && window.ClaimOf(taker.Sender) == 0)
            .OrderBy(window => taker.Side == Side.Buy ? window.Price : -window.Price)
            .ToList();
        TradeWithBookedOrders(series, taker);
        foreach (var window in joinable)
            Claim(series, window, taker, Math.Min(taker.Size, window.Pool - window.ClaimOf(taker.Sender)));
    }

    private static void TradeWithBookedOrders(Series series, Interest taker)
    {
        var other = taker.Side.Other();
        while (taker.Size > 0 && taker.Reaches(series.Best(other)) && !series.AwayIsBetter(other))
        {
            var price = series.Best(other)!.Value;
            var booked = series.AtBest(other).Where(i => i.IsFirms).ToList();
            if (booked.Count == 0) return;

            var size = Math.Min(taker.Size, booked.Sum(i => i.Size));
            series.Print(size, price);
            Allocation.FillInTurn(series, Allocation.CustomersFirst(booked), size, price);
            var window = series.OpenWindows.Find(w => w.Side == taker.Side && w.Price == price)
                ?? Open(series, taker.Side, price);
            window.Pool += size;
            Claim(series, window, taker, size);
        }
    }

    private static Window Open(Series series, Side side, decimal price)
    {
        var window = new Window(side, price);
        series.OpenWindows.Add(window);
        series.Clock.After(series.Class.Window, () => Close(series, window));
        return window;
    }

    private static void Claim(Series series, Window window, Interest taker, long size)
    {
        if (size == 0) return;
        if (window.ClaimOf(taker.Sender) == 0) window.Claimants.Add(new Party(taker.Sender, 0));
        window.Claimants.Single(party => party.Name == taker.Sender).Size += size;
        taker.Size -= size;
        series.Protections.Watch(taker.Sender, series.Class).Count(series.Clock.NextTurn(), size, taker.Quoted);
        series.Emit($"claim {taker.Sender} {series.Name} {window.Side.Verb()} {Terms.Text(size, window.Price)}");
    }

    /// <summary>5.6.</summary>
    private static void Close(Series series, Window window)
    {
        var first = window.Claimants[0];
        var others = window.Claimants.Skip(1).ToList();
        var entitlement = series.Class.TakeSize;
        if (first.Name == series.Class.Specialist)
            entitlement = Math.Max(entitlement, series.Class.SpecialistsShare(window.Pool, others.Count));
        Allocation.Divide(series.Class, others, window.Pool - Math.Min(entitlement, first.Size));
        first.Won = window.Pool - others.Sum(party => party.Won);

        series.OpenWindows.Remove(window);
        foreach (var party in window.Claimants)
        {
            var won = Terms.Text(party.Won, window.Price);
            series.Emit($"allocated {party.Name} {series.Name} {window.Side.Verb()} {won} of {party.Size}");
        }
    }
}
