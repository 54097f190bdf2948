using System.Globalization;

namespace Ante.Market.Tests.Naive;

/// <summary>
/// The oracle: the rulebook, the protections and the limits on traffic, script in and transcript out. It shares no code with the
/// engine and is slow on purpose, so that the two are unlikely to be wrong in the same way.
/// </summary>
internal sealed class NaiveFloor
{
    private readonly Dictionary<string, OptionClass> classes = [];
    private readonly Dictionary<string, Series> seriesBySymbol = [];
    private readonly HashSet<string> firms = [];
    private readonly List<string> events = [];
    private readonly RateLimits rateLimits;
    private readonly QuoteBudgets budgets;

    public NaiveFloor()
    {
        Protections = new Protections(classes, Listed, Clock, events.Add);
        rateLimits = new RateLimits(this);
        budgets = new QuoteBudgets(this);
    }

    public Protections Protections { get; }
    public Clock Clock { get; } = new();
    public List<Series> Listed { get; } = [];
    public IEnumerable<OptionClass> Classes => classes.Values;

    /// <exception cref="FormatException">A line cannot be read.</exception>
    public static string Run(string script)
    {
        var floor = new NaiveFloor();
        var transcript = new StringWriter { NewLine = "\n" };
        using var reader = new StringReader(script);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.StartsWith('>')) continue;
            transcript.WriteLine(line);
            try
            {
                floor.Apply(line).ForEach(happened => transcript.WriteLine($"> {happened}"));
            }
            catch (FormatException fault)
            {
                throw new FormatException($"line {number}: {line}: {fault.Message}", fault);
            }
        }
        return transcript.ToString();
    }

    /// <summary>Returns the line's events.</summary>
    public List<string> Apply(string line)
    {
        events.Clear();
        if (Attempt(() => Dispatch(line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))) is { } why)
            events.Add($"rejected {why}");
        return [.. events];
    }

    public OptionClass Class(string name) => classes.GetValueOrDefault(name) ?? throw new RejectedException("unknown class");

    public Series? TryFind(string name) => Listed.Find(series => series.Name == name || series == seriesBySymbol.GetValueOrDefault(name));

    /// <summary>Returns why it was refused, or null.</summary>
    private string? Attempt(Action command)
    {
        try
        {
            command();
            return null;
        }
        catch (RejectedException rejection)
        {
            return rejection.Message;
        }
        finally
        {
            Settle();
        }
    }

    private void Dispatch(string[] words)
    {
        switch (words)
        {
            case []: break;
            case ["date", var date]: Clock.StartOn(Date(date, "yyyy-MM-dd")); break;
            case ["class", var name, .. var settings]: Reject.Unless(classes.TryAdd(name, new(settings)), "duplicate"); break;
            case ["series", var symbol]: List(symbol, symbol); break;
            case ["series", var symbol, "as", var alias]: List(symbol, alias); break;
            case ["specialist" or "trader" or "maker", var member, var name]: Assign(words[0], member, Class(name)); break;
            case ["firm", var member]: AdmitFirm(member); break;
            case ["away", var name, var bid, var offer]: SetAway(Find(name), PriceOr("-", bid), PriceOr("-", offer)); break;
            case ["halt", var name]: Rotations.Halt(Find(name)); break;
            case ["wait", var duration]: Clock.AdvanceTo(Clock.Now + Terms.Duration(duration), Settle); break;
            case ["at", var time]: Clock.AdvanceTo(Clock.Now.Date + Terms.TimeOfDay(time), Settle); break;
            case ["next-day"]: NextDay(); break;
            case ["rate-limit", .. var who, var rate]: rateLimits.Set(who.SingleOrDefault(), Terms.WholeOrOff(rate)); break;
            case ["quote-budget", var scope, .. var rest]: budgets.Set(scope, rest); break;
            case ["operator", "open", var name]: PriceTime.EndHalt(Find(name)); break;
            case ["kill-switch", .. var who, var position]: Protections.SetKillSwitch(who.SingleOrDefault(), position == "on"); break;
            case ["restart"]: Protections.Restart(); break;
            case [var member, "disconnect"]: Protections.Disconnect(member); break;
            default: DispatchMembers(words[0], words[1..]); break;
        }
    }

    private void DispatchMembers(string sender, string[] words)
    {
        rateLimits.Charge(sender, words);
        switch (words)
        {
            case ["mass-cancel" or "purge" or "protect" or "risk" or "reset", .. var rest]:
                Protections.Handle(sender, words[0], rest);
                break;
            case ["quote", _, _, _]:
                Quote(sender, words[1..]);
                break;
            case ["mass-quote", .. var entries]:
                foreach (var (index, entry) in entries.Chunk(3).Index())
                {
                    if (Attempt(() => Quote(sender, entry)) is { } why) events.Add($"refused {index + 1} {why}");
                }
                break;
            case ["join", var name, var size]:
                Quotes.Join(Find(name), sender, Terms.Whole(size));
                break;
            case ["buy" or "sell", var id, var name, var terms, .. var flags]:
                var order = NewOrder(sender, words[0] == "buy" ? Side.Buy : Side.Sell, id, terms, flags);
                Reject.If(Listed.Any(series => series.LiveOrders.Any(live => live.Name == order.Name)), "duplicate id");
                Orders.Submit(Find(name), order);
                break;
            case ["cancel", var id]:
                WithOrder($"{sender}/{id}", Orders.Cancel);
                break;
            case ["replace", var id, var terms]:
                var (newSize, newPrice) = SizeAndPrice(terms);
                WithOrder($"{sender}/{id}", (series, live) => Orders.Replace(series, live, newSize, newPrice));
                break;
            case ["open", _] or ["open", _, _]:
                Rotations.Open(RunBy(sender, Find(words[1])), words is [_, _, var opening] ? Terms.Number(opening) : null);
                break;
            case ["close", _] or ["close", _, _]:
                Rotations.Close(RunBy(sender, Find(words[1])), words is [_, _, var closing] ? Terms.Number(closing) : null);
                break;
            case ["execute", _] or ["execute", _, "all"]:
                WithOrder(words[1], (series, live) => DisplayBook.Execute(RunBy(sender, series), live, words is [_, _, "all"]));
                break;
            case ["book", var name]:
                WithOrder(name, (series, live) => DisplayBook.Book(RunBy(sender, series), live));
                break;
            case ["emergency", var name, var ticks, var size]:
                Quotes.SetEmergency(RunBy(sender, Find(name)), Terms.Whole(ticks), Terms.Whole(size));
                break;
            default:
                throw new FormatException("not a command of the rulebook");
        }
    }

    private void Quote(string sender, string[] entry)
    {
        var series = Find(entry[0]);
        if (entry is not [_, "-", "-"]) budgets.Charge(sender, series);
        Quotes.Quote(series, sender, QuoteSide(sender, Side.Buy, entry[1]), QuoteSide(sender, Side.Sell, entry[2]));
        if (entry is not [_, "-", "-"]) budgets.CountAccepted(series);
    }

    /// <summary>What follows each command and each timer (rulebook 7).</summary>
    private void Settle()
    {
        Protections.PullThoseAtALimit();
        foreach (var series in Listed)
        {
            Stops.Elect(series);
            series.Prints.Clear();
        }
        Listed.ForEach(series => series.PublishAbbo());
    }

    /// <summary>8.6.</summary>
    private void NextDay()
    {
        Listed.FindAll(series => series.State != State.Closed).ForEach(Rotations.CloseWithoutRotation);
        Settle();
        Clock.AdvanceTo(Clock.NextMorning, Settle);
        Listed.RemoveAll(series => series.Expiry < Clock.Now.Date);
        Listed.ForEach(Rotations.BeginDay);
        Classes.ToList().ForEach(optionClass => optionClass.BeginDay());
    }

    private void List(string symbol, string alias)
    {
        // An OCC symbol is a root, then six digits of date, a letter and eight digits of strike. A share has only its class's name.
        var (root, expiry) = symbol.Length > 15 ? (symbol[..^15], Date($"20{symbol[^15..^9]}", "yyyyMMdd")) : (symbol, DateTime.MaxValue);
        var series = new Series(alias, expiry, Class(root), Clock, Protections, events.Add);
        Reject.If(series.Expiry < Clock.Now.Date, "expired");
        Reject.If(Listed.Any(other => other.Name == alias) || !seriesBySymbol.TryAdd(symbol, series), "duplicate");
        Listed.Add(series);
    }

    private void Assign(string role, string member, OptionClass optionClass)
    {
        Reject.If(firms.Contains(member) || optionClass.HasParticipant(member), "duplicate");
        Reject.If(role == "maker" != optionClass.IsPriceTime, "wrong model");
        Reject.If(role == "specialist" && optionClass.Specialist is not null, "the class has a specialist");
        if (role == "specialist") optionClass.Specialist = member;
        else (role == "maker" ? optionClass.Makers : optionClass.Traders).Add(member);
        Protections.Admit(member);
    }

    private void AdmitFirm(string member)
    {
        Reject.If(classes.Values.Any(optionClass => optionClass.HasParticipant(member)) || !firms.Add(member), "duplicate");
        Protections.Admit(member);
    }

    private static void SetAway(Series series, decimal? bid, decimal? offer)
    {
        Reject.Unless(new[] { bid, offer }.OfType<decimal>().All(series.Ticks.Holds), "size or price");
        series.Away[Side.Buy] = bid;
        series.Away[Side.Sell] = offer;
    }

    private Series Find(string name) => TryFind(name) ?? throw new RejectedException("unknown series");

    private static Series RunBy(string sender, Series series) =>
        sender == series.Class.Specialist ? series : throw new RejectedException("not allowed");

    private void WithOrder(string name, Action<Series, Interest> act)
    {
        var series = Listed.Find(s => s.LiveOrders.Any(order => order.Name == name))
            ?? throw new RejectedException("unknown order");
        act(series, series.LiveOrders.Single(order => order.Name == name));
    }

    private Interest NewOrder(string sender, Side side, string id, string terms, string[] flags)
    {
        var (size, price) = SizeAndPrice(terms);
        Origin? origin = null;
        var timeInForce = TimeInForce.Day;
        decimal? stop = null;
        foreach (var flag in flags)
        {
            if (flag is "customer" or "broker-dealer" or "market-maker") origin = Enum.Parse<Origin>(flag.Replace("-", ""), true);
            else if (flag is "day" or "gtc" or "ioc" or "fok" or "close") timeInForce = Enum.Parse<TimeInForce>(flag, true);
            else if (flag.Split('=') is ["stop", var stopPrice]) stop = Terms.Number(stopPrice);
            else throw new FormatException($"'{flag}' is not a flag");
        }
        Reject.If(origin is not null && !firms.Contains(sender), "not allowed");
        return new Interest
        {
            Sender = sender,
            Id = id,
            Side = side,
            Size = size,
            Price = price,
            Origin = firms.Contains(sender) ? origin ?? Origin.Customer : Origin.Participant,
            TimeInForce = timeInForce,
            Stop = stop,
        };
    }

    private static Interest? QuoteSide(string sender, Side side, string terms)
    {
        if (terms == "-") return null;
        var (size, price) = SizeAndPrice(terms);
        return new Interest { Sender = sender, Side = side, Size = size, Price = price };
    }

    private static (long Size, decimal? Price) SizeAndPrice(string text) => text.Split('@') is [var size, var price]
        ? (Terms.Whole(size), PriceOr("market", price))
        : throw new FormatException($"'{text}' is not a size and a price");

    private static decimal? PriceOr(string none, string text) => text == none ? null : Terms.Number(text);

    private static DateTime Date(string text, string format) => DateTime.ParseExact(text, format, CultureInfo.InvariantCulture);
}
