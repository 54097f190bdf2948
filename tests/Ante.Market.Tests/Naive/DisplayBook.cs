using System.Numerics;

namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 6.</summary>
internal static class DisplayBook
{
    public static void Enter(Series series, Interest order, string reason)
    {
        var stay = order.DisplayedAt = series.Clock.NextTurn();
        series.Remove(order);
        series.Display.Add(order);
        series.Emit($"display {order.Name} {order.Size} {reason}");
        if (order.Price is null) return;
        series.Clock.After(series.Class.Assist, () =>
        {
            if (series.Display.Contains(order) && order.DisplayedAt == stay) Assist(series, order);
        });
    }

    public static void Execute(Series series, Interest order, bool all)
    {
        var other = order.Side.Other();
        Reject.Unless(series.Display.Contains(order), "unknown order");
        bool HasPrice() => order.Reaches(series.Best(other)) && !series.AwayIsBetter(other);
        Reject.Unless(HasPrice(), "no price");
        while (series.Protections.PreventSelfTrade(series, order))
        {
            if (order.Size == 0 || !HasPrice()) return;
        }

        var price = series.Best(other)!.Value;
        var size = Math.Min(order.Size, series.Shown(other));
        var participants = series.AtBest(other).Where(i => !i.IsFirms).GroupBy(i => i.Sender)
            .Select(parts => new Party(parts.Key, parts.Sum(i => i.Size))).ToList();
        var excess = all && participants.Count > 0 ? order.Size - size : 0;

        series.Print(size + excess, price);
        series.Fill(order, size + excess, price);
        DivideExcess(series.Class, participants, excess);
        participants.ForEach(party => series.ReportFill(party.Name, other, party.Won, price));
        Orders.FillAbbo(series, other, size, price);
    }

    public static void Book(Series series, Interest order)
    {
        Reject.Unless(series.Display.Contains(order), "unknown order");
        Reject.If(order.Price is null || series.IsMarketable(order), "marketable");
        series.Book(order);
    }

    /// <summary>6.2.</summary>
    private static void DivideExcess(OptionClass rules, List<Party> participants, long excess)
    {
        var specialist = participants.Find(party => party.Name == rules.Specialist);
        var traders = participants.Where(party => party != specialist).ToList();
        specialist?.Won = traders.Count == 0 ? excess : rules.SpecialistsShare(excess, traders.Count);
        var rest = excess - (specialist?.Won ?? 0);
        traders.ForEach(trader => trader.Won = (long)((BigInteger)rest * trader.Size / traders.Sum(party => party.Size)));
        Allocation.GiveOddOnes(traders, rest);
    }

    /// <summary>6.3.</summary>
    private static void Assist(Series series, Interest order)
    {
        if (!series.IsMarketable(order)) series.Book(order);
        else if (Orders.AutomaticPrice(series, order).Price is not { } price) return;
        else if (!series.Protections.PreventSelfTrade(series, order)) Orders.Match(series, order, price);
        else if (order.Size > 0) Assist(series, order);
    }
}
