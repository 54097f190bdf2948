using System.Globalization;

namespace Ante.Market.Tests.Properties;

internal sealed class BrokenInvariantException(string message) : Exception(message);

/// <summary>
/// Rulebook 9, the priority of 10.2, and that whoever is stopped has nothing in the market, from a transcript alone and with no help
/// from the naive model.
/// Of the order of one command's events it uses only that of bookings. A quote's fill does not name its series, so where two series
/// print one price under one command the quote is given the benefit of the doubt, as it is within a mass quote.
/// </summary>
internal sealed class Invariants
{
    private static readonly string[] Sides = ["buy", "sell"];

    private readonly HashSet<string> firms = [];
    private readonly Dictionary<string, string> aliases = [];
    private readonly Dictionary<string, Order> orders = [];
    private readonly Dictionary<(string Member, string Series, string Side), long> quoteSizes = [];
    private readonly Dictionary<string, string> specialistOfClass = [];
    private readonly Dictionary<string, string> classOfSeries = [];
    private readonly Dictionary<(string Member, string Series, string Side, decimal Price), long> openClaims = [];
    private readonly Dictionary<(string What, decimal Price), long> totals = [];
    private readonly HashSet<string> killed = [];
    private readonly HashSet<(string Member, string Class)> atRiskLimit = [];
    private readonly HashSet<string> priceTimeClasses = [];
    private Step step = null!;
    private long bookings;

    /// <summary>The transcript must end with every window closed.</summary>
    /// <exception cref="BrokenInvariantException">Names the first line that breaks one, and how.</exception>
    public static void Check(string transcript)
    {
        var invariants = new Invariants();
        Transcript.Parse(transcript).ForEach(invariants.Follow);
        invariants.CheckTotals();
    }

    private void Follow(Step next)
    {
        step = next;
        if (!step.EventsOf("rejected").Any()) NoteCommand();
        var waitingBefore = orders.Values.Where(order => order.IsBooked && order.Open > 0).ToList();

        Each("abbo", CheckAbbo);
        Each("trade", trade => Add(totals, ("printed", Terms(trade[2]).Price!.Value), Terms(trade[2]).Size));
        Each("emergency", NoteEmergency);
        Each("booked", booked => (Live(booked[1]).IsBooked, orders[booked[1]].Time) = (true, ++bookings));
        Each("display", display => Live(display[1]).IsBooked = false);
        Each("fill", CheckFill);
        Each("claim", CheckClaim);
        Each("allocated", CheckAllocation);
        Each("cancelled", CheckCancel);
        if (step.Words is not [_, "open" or "close", ..]) Each("fill", fill => CheckPriority(fill, waitingBefore));
        Each("fill", fill => CheckPriceAndTime(fill, waitingBefore));
        Each("state", NoteState);
        Each("pulled", NotePull);
        Each("risk", risk => Require(atRiskLimit.Add((risk[1], risk[2])), $"{risk[1]} reaches a risk limit twice"));
        Each("kill-switch", words => _ = words[2] == "on" ? killed.Add(words[1]) : killed.Remove(words[1]));
        CheckThoseStopped();
    }

    private void NoteCommand()
    {
        switch (step.Words)
        {
            case ["firm", var firm]:
                firms.Add(firm);
                break;
            case ["class", var name, .. var settings] when settings.Contains("model=price-time"):
                priceTimeClasses.Add(name);
                break;
            case ["specialist", var member, var name]:
                specialistOfClass[name] = member;
                break;
            case ["series", var symbol, ..]:
                aliases[symbol] = step.Words[^1];
                classOfSeries[step.Words[^1]] = symbol.Length > 15 ? symbol[..^15] : symbol;
                break;
            case [var member, "quote", var series, var bid, var offer]:
                CheckMayQuote(member, [Alias(series)]);
                quoteSizes[(member, Alias(series), "buy")] = Terms(bid).Size;
                quoteSizes[(member, Alias(series), "sell")] = Terms(offer).Size;
                break;
            case [var member, "mass-quote", ..]:
                foreach (var entry in AcceptedEntries())
                {
                    CheckMayQuote(member, [Alias(entry[0])]);
                    Add(quoteSizes, (member, Alias(entry[0]), "buy"), Terms(entry[1]).Size);
                    Add(quoteSizes, (member, Alias(entry[0]), "sell"), Terms(entry[2]).Size);
                }
                break;
            case [var member, "join", var series, var size]:
                CheckMayQuote(member, [Alias(series)]);
                quoteSizes[(member, Alias(series), "buy")] = quoteSizes[(member, Alias(series), "sell")] = Whole(size);
                break;
            case [var member, "buy" or "sell", var id, var series, var terms, .. var flags]:
                var isCustomers = firms.Contains(member) && !flags.Contains("broker-dealer") && !flags.Contains("market-maker");
                var order = orders[$"{member}/{id}"] = new Order($"{member}/{id}", Alias(series), step.Words[1], isCustomers);
                (order.Open, order.Limit) = Terms(terms);
                break;
            case [var sender, "reset", .. var rest]:
                var whose = rest is [.., var last] && last.Split('=') is ["member", var named] ? named : sender;
                var where = rest.FirstOrDefault(word => !word.Contains('='));
                atRiskLimit.RemoveWhere(each => each.Member == whose && each.Class == (where ?? each.Class));
                break;
            case [var member, "replace", var id, var terms]:
                var replaced = Live($"{member}/{id}");
                var (open, limit) = Terms(terms);
                replaced.IsBooked &= limit == replaced.Limit && open <= replaced.Open;
                (replaced.Open, replaced.Limit) = (open, limit);
                break;
        }
    }

    /// <summary>It only ever follows a side that has no size left, so adding is right whichever is counted first.</summary>
    private void NoteEmergency(string[] words)
    {
        var specialist = specialistOfClass[classOfSeries[words[1]]];
        Add(quoteSizes, (specialist, words[1], words[2] == "bid" ? "buy" : "sell"), Terms(words[3]).Size);
    }

    private IEnumerable<string[]> AcceptedEntries() => step.Words is [_, "mass-quote", .. var entries] && !step.EventsOf("rejected").Any()
        ? entries.Chunk(3).Where((_, index) => step.EventsOf("refused").All(refused => Whole(refused[1]) != index + 1))
        : [];

    /// <summary>A later entry of the same mass quote may have put him back.</summary>
    private void NotePull(string[] words)
    {
        if (step.Words[0] == words[1] && AcceptedEntries().Any(entry => Alias(entry[0]) == words[2])) return;
        quoteSizes[(words[1], words[2], "buy")] = quoteSizes[(words[1], words[2], "sell")] = 0;
    }

    private void NoteState(string[] words)
    {
        if (words[2] != "closed") return;
        foreach (var quote in quoteSizes.Keys.Where(key => key.Series == words[1]).ToList())
            quoteSizes.Remove(quote);
    }

    /// <summary>A quote's size is not known exactly here, so it is its fills that show a quote which should have gone.</summary>
    private void CheckMayQuote(string member, IEnumerable<string> series) => Require(
        !killed.Contains(member) && series.Any(each => !atRiskLimit.Contains((member, classOfSeries[each]))),
        $"{member} quotes while stopped");

    private void CheckThoseStopped() => Require(
        killed.Count == 0 || !orders.Values.Any(order => order.Open > 0 && killed.Contains(order.Name.Split('/')[0])),
        "a stopped member has a live order");

    private void CheckAbbo(string[] words) =>
        Require(!(Terms(words[2]).Price >= Terms(words[3]).Price), $"the ABBO of {words[1]} is locked or crossed");

    private void CheckFill(string[] words)
    {
        var (party, side, size, price) = (words[1], words[2], Terms(words[3]).Size, Terms(words[3]).Price!.Value);
        var printedIn = SeriesThatPrinted(price);
        Require(printedIn.Count > 0, $"{party} fills at a price that was not printed");
        Add(totals, (side, price), size);
        if (party.Contains('/'))
        {
            UseOrder(Live(party), side, size, price);
            return;
        }

        // The excess of 6.2 cannot be told from the quote's own fill, so neither is counted against it.
        if (step.Words is [_, "execute", var executed, "all"] && orders[executed].Side != side) return;
        CheckMayQuote(party, printedIn);
        if (printedIn is [var series]) UseQuote(party, series, side, size);
        else Require(printedIn.Any(s => quoteSizes.GetValueOrDefault((party, s, side)) > 0), $"{party} has no quote to fill");
    }

    private void CheckClaim(string[] words)
    {
        var (member, series, side) = (words[1], words[2], words[3]);
        var (size, price) = (Terms(words[4]).Size, Terms(words[4]).Price!.Value);
        Add(openClaims, (member, series, side, price), size);
        Require(step.Words[0] == member, $"{member} claims without having sent anything");
        if (step.Words[1] is "quote" or "mass-quote") UseQuote(member, series, side, size);
        else UseOrder(Live($"{member}/{step.Words[2]}"), side, size, price);
    }

    private void CheckAllocation(string[] words)
    {
        var (won, price) = (Terms(words[4]).Size, Terms(words[4]).Price!.Value);
        openClaims.Remove((words[1], words[2], words[3], price), out var claimed);
        Require(Whole(words[6]) == claimed, $"{words[1]} claimed {claimed}, not {words[6]}");
        Require(won <= claimed, $"{words[1]} is allocated beyond his claim");
        Add(totals, (words[3], price), won);
    }

    private void CheckCancel(string[] words)
    {
        var order = Live(words[1]);
        Require(Whole(words[2]) == order.Open, $"{order.Name} has {order.Open} to cancel, not {words[2]}");
        order.Open = 0;
    }

    /// <summary>A customer who was in the book before the command, and still is, was there when this fill happened.</summary>
    private void CheckPriority(string[] words, List<Order> waitingBefore)
    {
        var filled = orders.GetValueOrDefault(words[1]);
        if (filled?.IsCustomers == true) return;
        var price = Terms(words[3]).Price!.Value;
        var waiting = waitingBefore.FindAll(o => o.IsCustomers && o.IsBooked && o.Open > 0 && o.Side == words[2] && o.Limit == price);
        var candidates = filled is null ? SeriesThatPrinted(price) : [filled.Series];
        if (candidates.Exists(IsPriceTime)) return;
        Require(!candidates.All(series => waiting.Any(o => o.Series == series)), $"{words[1]} fills ahead of a customer");
    }

    private void CheckPriceAndTime(string[] words, List<Order> waitingBefore)
    {
        if (waitingBefore.Find(order => order.Name == words[1]) is not { } filled || !IsPriceTime(filled.Series)) return;
        Require(Terms(words[3]).Price == filled.Limit, $"{filled.Name} rests, and fills at another price than its own");
        var first = waitingBefore.Where(o => o == filled || (o.Open > 0 && o.Series == filled.Series && o.Side == filled.Side))
            .MinBy(o => (o.Side == "buy" ? -o.Limit : o.Limit, o.Time));
        Require(first == filled, $"{filled.Name} fills ahead of {first!.Name}");
    }

    private void CheckTotals()
    {
        Require(openClaims.Count == 0, "the transcript ends with a window open");
        foreach (var price in totals.Keys.Select(key => key.Price).Distinct())
        {
            var printed = totals.GetValueOrDefault(("printed", price));
            var traded = Sides.Select(side => totals.GetValueOrDefault((side, price))).ToList();
            Require(traded.All(size => size == printed), $"at {price}, {printed} printed, {traded[0]} bought, {traded[1]} sold");
        }
    }

    private void UseOrder(Order order, string side, long size, decimal price)
    {
        Require(side == order.Side, $"{order.Name} trades on the wrong side");
        Require(!(side == "buy" ? price > order.Limit : price < order.Limit), $"{order.Name} trades beyond its limit");
        Require(size <= order.Open, $"{order.Name} trades beyond its size");
        order.Open -= size;
    }

    private void UseQuote(string member, string series, string side, long size)
    {
        Require(size <= quoteSizes.GetValueOrDefault((member, series, side)), $"{member}'s quote trades beyond its size");
        Add(quoteSizes, (member, series, side), -size);
    }

    private List<string> SeriesThatPrinted(decimal price) =>
        [.. step.EventsOf("trade").Where(trade => Terms(trade[2]).Price == price).Select(trade => trade[1]).Distinct()];

    private Order Live(string name)
    {
        Require(orders.GetValueOrDefault(name)?.Open > 0, $"{name} is not live, or trades beyond its size");
        return orders[name];
    }

    private bool IsPriceTime(string series) => priceTimeClasses.Contains(classOfSeries[series]);

    private string Alias(string series) => aliases.GetValueOrDefault(series, series);

    private void Each(string kind, Action<string[]> act) => step.EventsOf(kind).ToList().ForEach(act);

    private void Require(bool holds, string otherwise)
    {
        if (!holds) throw new BrokenInvariantException($"line {step.Line}: {step.Command}: {otherwise}");
    }

    private static void Add<TKey>(Dictionary<TKey, long> sums, TKey key, long size) where TKey : notnull =>
        sums[key] = sums.GetValueOrDefault(key) + size;

    private static long Whole(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static (long Size, decimal? Price) Terms(string text) => text.Split('@') switch
    {
        [var size, "market"] => (Whole(size), null),
        [var size, var price] => (Whole(size), decimal.Parse(price, CultureInfo.InvariantCulture)),
        _ => (0, null),
    };

    private sealed class Order(string name, string series, string side, bool isCustomers)
    {
        public string Name => name;
        public string Series => series;
        public string Side => side;
        public bool IsCustomers => isCustomers;
        public long Open { get; set; }
        public decimal? Limit { get; set; }
        public bool IsBooked { get; set; }
        public long Time { get; set; }
    }
}
