namespace Ante.Market.Tests.Properties;

// Inside the namespace, so that the model's names win over any like them in Ante.Market.
using Ante.Market.Tests.Naive;

/// <summary>What members might send next in a price-time class. Some books are a few crowded prices, and some many lone ones.</summary>
internal sealed class RandomPriceTime(Dice dice)
{
    private readonly Dictionary<Series, decimal> fairValues = [];
    private readonly int depthInTicks = dice.Pick(2, 4, 40, 150, 600);
    private readonly int percentCrossing = dice.Pick(5, 15, 35);
    private readonly int percentHuge = dice.Pick(0, 0, 2, 50);
    private Series series = null!;
    private int orders;

    public string Next(List<Series> listed)
    {
        if (!listed.Contains(series) || dice.Chance(8)) TurnTo(dice.Pick(listed));
        if (dice.Chance(6)) fairValues[series] = Step(Side.Buy, fairValues[series], dice.Between(-3, 3));
        return dice.Weighted<Func<string>>(
            (series.IsOpen ? 0 : 25, () => $"operator open {series.Name}"),
            (50, Order),
            (3, SweepOfManyPrices),
            (20, () => Quote(Maker())),
            (series.LiveOrders.Any() ? 6 : 0, Cancel),
            (series.LiveOrders.Any() ? 10 : 0, Replace),
            (2, () => $"away {series.Name} {AwaySide(Side.Buy)} {AwaySide(Side.Sell)}"),
            (1, () => $"halt {series.Name}"),
            (5, Mistake))();
    }

    /// <summary>A quote's series, bid and offer.</summary>
    public string Entry(Series where, string maker)
    {
        TurnTo(where);
        var (bid, offer) = (QuoteSide(maker, Side.Buy), QuoteSide(maker, Side.Sell));
        var hasBid = dice.Chance(85) && (bid.Price < offer.Price || dice.Chance(10));
        return $"{series.Name} {(hasBid ? Terms.Text(bid.Size, bid.Price) : "-")} " +
            (dice.Chance(80) ? Terms.Text(offer.Size, offer.Price) : "-");
    }

    private void TurnTo(Series next)
    {
        series = next;
        if (fairValues.ContainsKey(series)) return;
        var ticks = series.Ticks;
        fairValues[series] = dice.Weighted(
            (2, Step(Side.Buy, ticks.Lowest, dice.Pick(1, 31, 64, 700))),
            (1, Step(Side.Sell, ticks.Below(Terms.HighestPrice)!.Value, dice.Pick(0, 40))),
            (3, dice.Pick<decimal>([.. ticks.Boundaries.DefaultIfEmpty(ticks.Lowest * 32)])));
    }

    /// <summary>More eager by that many ticks, or less if negative, stopping where the prices end.</summary>
    private decimal Step(Side side, decimal price, int ticks)
    {
        for (var i = 0; i < Math.Abs(ticks); i++)
            price = series.Ticks.Better(ticks > 0 ? side : side.Other(), price, 1) ?? price;
        return price;
    }

    private decimal Limit(Side side)
    {
        var taken = series.Central.Where(i => i.Side == side).Select(i => i.Price!.Value).ToList();
        if (dice.Chance(percentCrossing)) return Step(side, series.Best(side.Other()) ?? fairValues[series], dice.Between(0, depthInTicks));
        return taken.Count > 0 && dice.Chance(25) ? dice.Pick(taken) : Step(side, fairValues[series], -dice.Between(0, depthInTicks));
    }

    private long Size() => dice.Chance(percentHuge) ? dice.Between(500_000, 999_999) : dice.Pick(1, 5, 10, 10, 20, dice.Between(1, 100));

    private string Maker() => dice.Pick(series.Class.Makers);

    private string Anyone() => dice.Chance(35) ? Maker() : dice.Pick(RandomCommands.Firms);

    // A few ids come round again, to be refused while live and accepted afterwards.
    private string NewId() => dice.Chance(3) ? $"r{dice.Between(1, 2)}" : $"p{++orders}";

    private string AwaySide(Side side) => dice.Chance(30) ? "-" : Terms.Text(Limit(side));

    private string Quote(string maker) => $"{maker} quote {Entry(series, maker)}";

    private (long Size, decimal? Price) QuoteSide(string maker, Side side) => series.QuoteOf(maker, side) is { } old && dice.Chance(35)
        ? (Math.Clamp(old.Size + dice.Between(-1, 1), series.Class.MinQuote, Terms.LargestSize), old.Price)
        : (Math.Max(series.Class.MinQuote, Size()), Limit(side));

    private string Order()
    {
        var (sender, side) = (Anyone(), dice.Pick(Terms.BidThenOffer));
        var flags = dice.Weighted((12, ""), (6, " gtc"), (2, " ioc"), (2, " fok"));
        if (RandomCommands.Firms.Contains(sender))
        {
            flags += dice.Pick("", "", " customer", " broker-dealer", " market-maker");
            if (dice.Chance(14)) flags += $" stop={Terms.Text(Limit(side.Other()))}";
        }
        return $"{sender} {side.Verb()} {NewId()} {series.Name} {Terms.Text(Size(), dice.Chance(8) ? null : Limit(side))}{flags}";
    }

    /// <summary>For just about all that it reaches, or all that is not its sender's, which is where fill-or-kill is decided.</summary>
    private string SweepOfManyPrices()
    {
        var (sender, side) = (Anyone(), dice.Pick(Terms.BidThenOffer));
        var (limit, countsOwn) = (Limit(side.Other()), dice.Chance(50));
        var reached = series.Central.Where(i => i.Side != side && side.Reaches(limit, i.Price) && (countsOwn || i.Sender != sender));
        var size = Math.Clamp(reached.Sum(i => i.Size) + dice.Between(-1, 1), 1, Terms.LargestSize);
        return $"{sender} {side.Verb()} {NewId()} {series.Name} {Terms.Text(size, limit)}{dice.Pick(" fok", " fok", "")}";
    }

    private Interest LiveOrder() => dice.Pick<Interest>([.. series.LiveOrders]);

    private string Cancel()
    {
        var order = LiveOrder();
        return $"{order.Sender} cancel {order.Id}";
    }

    private string Replace()
    {
        var order = LiveOrder();
        var size = dice.Pick(order.Size, order.Size + 1, (order.Size + 1) / 2, Size());
        var price = dice.Weighted((11, order.Price), (8, Limit(order.Side)), (1, null));
        return $"{order.Sender} replace {order.Id} {Terms.Text(size, price)}";
    }

    /// <summary>Always readable, and nearly always for the market to refuse.</summary>
    private string Mistake()
    {
        var (name, firm, good) = (series.Name, dice.Pick(RandomCommands.Firms), Terms.Text(fairValues[series]));
        var bad = Terms.Text(dice.Pick(0, 100_000, fairValues[series] + 0.0001m));
        var anyone = dice.Pick(Maker(), firm, "SPEC", "T1", "M1", "NOBODY");
        return dice.Pick(
            $"{Anyone()} buy x {name} {dice.Pick($"0@{good}", $"1000000@{good}", $"5@{bad}", $"5@{good} close")}",
            $"{Maker()} sell x {name} 5@{good} {dice.Pick($"stop={good}", "broker-dealer", "market-maker")}",
            $"{anyone} sell y {name} 5@{good}",
            $"{anyone} quote {name} 20@{good} -",
            $"{Maker()} quote {name} {dice.Pick($"20@{good} 20@{good}", $"- 20@{bad}", $"{series.Class.MinQuote - 1}@{good} -")}",
            $"{anyone} join {name} 20",
            $"{dice.Pick(anyone, "operator")} {dice.Pick("open", "close")} {name}",
            $"{anyone} emergency {name} 1 10",
            $"{anyone} {dice.Pick("execute", "book")} {(series.LiveOrders.Any() ? LiveOrder().Name : "F1/none")}");
    }
}
