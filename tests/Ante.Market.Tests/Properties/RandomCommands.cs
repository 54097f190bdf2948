namespace Ante.Market.Tests.Properties;

// Inside the namespace, so that the model's names win over any like them in Ante.Market.
using Ante.Market.Tests.Naive;

/// <summary>What members might send next in an ante class, given the state of the naive model.</summary>
internal sealed class RandomCommands(Dice dice)
{
    public static readonly string[] Firms = ["F1", "F2", "F3"];

    private readonly Dictionary<Series, decimal> fairValues = [];
    private readonly int percentHuge = dice.Pick(0, 1, 1, 2, 50);
    private readonly int awayWeight = dice.Pick(1, 3, 6);
    private readonly int halfSpread = dice.Pick(1, 2, 3, 5);
    private readonly int percentAbsent = dice.Pick(5, 10, 60);
    private Series series = null!;
    private int orders;

    private string Specialist => series.Class.Specialist!;

    public string Next(List<Series> listed)
    {
        // Runs in one series are what fill a window or a level with rivals.
        if (!listed.Contains(series) || dice.Chance(series.IsOpen ? 10 : 25)) series = dice.Pick(listed);
        if (series.State == State.Closed) series = dice.Pick(listed);
        if (!fairValues.ContainsKey(series)) fairValues[series] = FirstFairValue();
        if (dice.Chance(6)) fairValues[series] = Step(Side.Buy, fairValues[series], dice.Between(-2, 2));

        var canOpen = series.State is State.PreOpen or State.Halted;
        var lacksOffer = series.SpecialistsQuote(Side.Sell) is null;
        return dice.Weighted<Func<string>>(
            (series.State == State.ManualOpening ? 300 : canOpen && !lacksOffer ? 25 : 0, Open),
            (series.State == State.ManualClosing ? 300 : series.IsPastCutoff && series.State != State.Closed ? 25 : 0, Close),
            (lacksOffer ? 40 : 9, () => Quote(Specialist)),
            (12, () => Quote(Participant())),
            (series.Class.Traders.Count > 0 ? 5 : 0, () => $"{dice.Pick(series.Class.Traders)} join {series.Name} {QuoteSize()}"),
            (32, FirmsOrder),
            (8, ParticipantsOrder),
            (series.IsOpen && SidesToTakeFrom().Count > 0 ? 10 : 0, Take),
            (series.OpenWindows.Count > 0 ? 20 + (4 * series.Class.Traders.Count) : 0, JoinWindow),
            (series.Display.Count > 0 ? 12 : 0, WorkDisplayBook),
            (series.LiveOrders.Any() ? 4 : 0, Cancel),
            (series.LiveOrders.Any() ? 7 : 0, Replace),
            (awayWeight, Away),
            (series.IsOpen && series.Class.MatchSize > 0 && SidesToTakeFrom().Count < 2 ? 3 : 0, AwayJustBetter),
            (series.Nbbo(Side.Buy) >= series.Nbbo(Side.Sell) && series.IsOpen ? 12 : 0, Away),
            (series.IsOpen && Terms.BidThenOffer.Any(series.AwayIsBetter) ? 15 : 0, SmallMarketOrder),
            (series.IsOpen ? 5 : 0, SmallMarketOrder),
            (series.HasOpenedToday ? 0 : 4, () => $"{Specialist} emergency {series.Name} {dice.Between(1, 4)} {Size()}"),
            (1, () => $"halt {series.Name}"),
            (5, () => Mistake(listed)))();
    }

    /// <summary>A quote's series, bid and offer.</summary>
    public string Entry(Series where, string sender)
    {
        series = where;
        if (!fairValues.ContainsKey(series)) fairValues[series] = FirstFairValue();
        return Quote(sender).Split(' ', 3)[2];
    }

    private decimal FirstFairValue()
    {
        var ticks = series.Ticks;
        if (ticks.Holds(Terms.HighestPrice) && ticks.Lowest > 1 && dice.Chance(60)) return Step(Side.Sell, Terms.HighestPrice, 2);
        if (ticks.Boundaries.Any() && dice.Chance(55)) return dice.Pick<decimal>([.. ticks.Boundaries]);
        return Step(Side.Buy, ticks.Lowest, dice.Pick(0, 1, 2, 10, 30));
    }

    /// <summary>More eager by that many ticks, or less if negative, stopping where the prices end.</summary>
    private decimal Step(Side side, decimal price, int ticks)
    {
        for (var i = 0; i < Math.Abs(ticks); i++)
            price = series.Ticks.Better(ticks > 0 ? side : side.Other(), price, 1) ?? price;
        return price;
    }

    private decimal NearFairValue(Side side, int fewest, int most) => Step(side, fairValues[series], dice.Between(fewest, most));

    private decimal Limit(Side side) => dice.Weighted(
        (3, series.Best(side)),
        (3, series.Nbbo(side.Other())),
        (1, series.Best(side.Other())),
        (4, null)) ?? NearFairValue(side, -halfSpread - 2, 2);

    private long Size() => dice.Chance(percentHuge)
        ? dice.Pick(Terms.LargestSize, Terms.LargestSize, dice.Between(100_000, 999_999))
        : dice.Pick(1, 3, 5, 10, 10, 20, 25, 50, 100, 101, dice.Between(1, 30), dice.Between(1, 60), dice.Between(1, 300));

    private long QuoteSize() => Math.Max(series.Class.MinQuote, Size());

    private Side AnySide() => dice.Pick(Terms.BidThenOffer);

    private string Participant() => dice.Pick<string>([Specialist, .. series.Class.Traders]);

    // A few ids come round again, to be refused while live and accepted afterwards.
    private string NewId() => dice.Chance(4) ? $"r{dice.Between(1, 2)}" : $"o{++orders}";

    private string Order(string sender, Side side, long size, decimal? limit, params string[] flags) =>
        string.Join(' ', [sender, side.Verb(), NewId(), series.Name, Terms.Text(size, limit), .. flags.Where(f => f != "")]);

    private string Quote(string sender)
    {
        var lean = dice.Chance(20) ? dice.Between(-4, 4) : 0;
        var bid = QuoteSide(sender, Side.Buy, NearFairValue(Side.Buy, lean - halfSpread - 1, lean - halfSpread));
        var offer = QuoteSide(sender, Side.Sell, NearFairValue(Side.Sell, -lean - halfSpread - 1, -lean - halfSpread + 1));
        var hasBid = !dice.Chance(percentAbsent) && bid.Price < offer.Price;
        var hasOffer = sender == Specialist || !dice.Chance(percentAbsent);
        return $"{sender} quote {series.Name} {(hasBid ? Terms.Text(bid.Size, bid.Price) : "-")} " +
            (hasOffer ? Terms.Text(offer.Size, offer.Price) : "-");
    }

    private (long Size, decimal? Price) QuoteSide(string sender, Side side, decimal fresh)
    {
        if (series.QuoteOf(sender, side) is { } old && dice.Chance(25))
            return (Math.Clamp(old.Size + dice.Between(-1, 1), series.Class.MinQuote, Terms.LargestSize), old.Price);
        return (QuoteSize(), dice.Chance(30) ? series.Best(side) ?? fresh : fresh);
    }

    private string FirmsOrder()
    {
        var side = AnySide();
        var shown = Math.Clamp(series.Shown(side.Other()) + dice.Between(-1, 1), 1, Terms.LargestSize);
        var origin = dice.Weighted((11, ""), (1, "customer"), (4, "broker-dealer"), (3, "market-maker"));
        var timeInForce = dice.Weighted((18, ""), (1, "day"), (6, "gtc"), (3, "ioc"), (3, "fok"), (2, "close"));
        var stop = timeInForce != "close" && dice.Chance(12) ? $"stop={Terms.Text(NearFairValue(side, -1, 3))}" : "";
        decimal? limit = dice.Chance(series.IsOpen ? 22 : 10) ? null : Limit(side);
        return Order(dice.Pick(Firms), side, dice.Chance(12) ? shown : Size(), limit, origin, timeInForce, stop);
    }

    // Only these are matched or improved in most classes.
    private string SmallMarketOrder() => Order(dice.Pick(Firms), AnySide(), dice.Pick(1, 5, 6, 10, 11), null);

    private string ParticipantsOrder()
    {
        var side = AnySide();
        return Order(Participant(), side, Size(), dice.Chance(12) ? null : Limit(side), dice.Pick("", "", "", "gtc", "ioc"));
    }

    private List<Side> SidesToTakeFrom() => [.. Terms.BidThenOffer.Where(side => series.AtBest(side).Any(i => i.IsFirms))];

    private string Take()
    {
        var side = dice.Pick(SidesToTakeFrom());
        return Reach(side.Other(), series.Best(side)!.Value);
    }

    private string JoinWindow()
    {
        var window = dice.Pick(series.OpenWindows);
        return Reach(window.Side, window.Price);
    }

    private string Reach(Side side, decimal target)
    {
        var price = Step(side, target, dice.Pick(0, 0, 0, 1, 3));
        if (dice.Chance(60)) return Order(Participant(), side, Size(), price, dice.Pick("", "ioc"));
        var near = Terms.Text(QuoteSize(), price);
        var far = Terms.Text(QuoteSize(), Step(side, price, dice.Between(1, 4)));
        return $"{Participant()} quote {series.Name} {(side == Side.Buy ? $"{near} {far}" : $"{far} {near}")}";
    }

    private string WorkDisplayBook()
    {
        var order = dice.Pick(series.Display);
        return series.IsMarketable(order) == dice.Chance(90)
            ? $"{Specialist} execute {order.Name}{dice.Pick("", " all")}"
            : $"{Specialist} book {order.Name}";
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

    private string Away()
    {
        string AwaySide(Side side) => dice.Chance(30)
            ? "-"
            : Terms.Text(Step(side, series.Best(side) ?? fairValues[series], dice.Pick(-3, -2, -1, -1, 0, 0, 1, 1, 2, 3)));
        return $"away {series.Name} {AwaySide(Side.Buy)} {AwaySide(Side.Sell)}";
    }

    private string AwayJustBetter()
    {
        var side = dice.Pick<Side>([.. Terms.BidThenOffer.Except(SidesToTakeFrom())]);
        var price = Terms.Text(Step(side, series.Best(side) ?? fairValues[series], dice.Pick(1, 1, 2)));
        return side == Side.Buy ? $"away {series.Name} {price} -" : $"away {series.Name} - {price}";
    }

    private string Open() => $"{Specialist} open {series.Name}{RotationPrice()}";

    private string Close() => $"{Specialist} close {series.Name}{RotationPrice()}";

    private string RotationPrice()
    {
        if (!dice.Chance(series.IsManual ? 95 : 20)) return "";
        // Most prices would leave a crossed book crossed, and the series would spend the script frozen.
        var prices = series.Central.Select(i => i.Price).OfType<decimal>().Append(NearFairValue(Side.Buy, -2, 2)).ToList();
        long Volume(decimal price) =>
            Terms.BidThenOffer.Min(side => series.Central.Where(i => i.Side == side && i.Reaches(price)).Sum(i => i.Size));
        return " " + Terms.Text(dice.Chance(50) ? prices.MaxBy(Volume) : dice.Pick(prices));
    }

    /// <summary>Always readable, and nearly always for the market to refuse.</summary>
    private string Mistake(List<Series> listed)
    {
        var (name, firm, side) = (series.Name, dice.Pick(Firms), AnySide());
        var (good, higher) = (Terms.Text(fairValues[series]), Terms.Text(Step(Side.Buy, fairValues[series], 2)));
        var badPrice = dice.Pick(0, 100_000, fairValues[series] + 0.0001m, fairValues[series] + (series.Ticks.Lowest / 5));
        var (bad, badSize) = (Terms.Text(badPrice), dice.Pick(0, 1_000_000));
        var elsewhere = dice.Pick(listed).Class;
        var anyone = dice.Pick<string>(["NOBODY", "M1", firm, elsewhere.Specialist!, .. elsewhere.Traders.Take(2)]);
        var (owner, id) = series.LiveOrders.Any() && LiveOrder() is var order ? (order.Sender, order.Id) : (firm, "none");
        return dice.Pick(
            $"{firm} buy x {name} {badSize}@{good}",
            $"{firm} sell x {name} 5@{bad}",
            $"{firm} buy x {name} 5@market stop={bad}",
            $"{firm} sell x {name} 5@{good} close stop={good}",
            $"{firm} buy x NOWHERE 5@{good}",
            $"{owner} {side.Verb()} {id} {dice.Pick(listed).Name} 5@{good}",
            $"{owner} replace {id} {badSize}@{good}",
            $"{owner} replace {id} 5@{bad}",
            $"{firm} replace o{dice.Between(0, orders)} 5@{good}",
            $"{anyone} cancel o{dice.Between(0, orders)}",
            $"{anyone} {side.Verb()} y {name} 5@{good}",
            $"{Participant()} buy x {name} 5@{good} {dice.Pick("fok", "close", $"stop={good}", "broker-dealer", "market-maker")}",
            $"{anyone} quote {name} 20@{good} 20@{higher}",
            $"{Participant()} quote {name} 20@{higher} 20@{dice.Pick(good, higher)}",
            $"{Participant()} quote {name} {dice.Pick(badSize, series.Class.MinQuote - 1)}@{good} 20@{higher}",
            $"{Participant()} quote {name} - 20@{bad}",
            $"{Specialist} quote {name} {dice.Pick("-", $"20@{good}")} -",
            $"{anyone} join {name} 20",
            $"{Participant()} join {name} {dice.Pick(badSize, series.Class.MinQuote - 1)}",
            $"{dice.Pick(anyone, anyone, "operator")} {dice.Pick("open", "close")} {name}",
            $"{Specialist} {dice.Pick("open", "close")} {name} {dice.Pick(good, bad)}",
            $"{anyone} {dice.Pick("execute", "book")} {owner}/{id}",
            $"{Specialist} {dice.Pick("execute", "book")} {owner}/{id}",
            $"{anyone} emergency {name} 1 10",
            $"{Specialist} emergency {name} {dice.Pick("0 10", $"1 {badSize}")}",
            $"away {name} {dice.Pick($"{bad} -", $"{good} {bad}")}",
            dice.Pick("halt NOWHERE", "away NOWHERE - -"));
    }
}
