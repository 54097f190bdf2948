using System.Globalization;

namespace Ante.Market.Tests.Naive;

/// <summary>
/// The oracle: rulebook sections 1 to 9 and the protections, script in and transcript out. It shares no code with the engine and is
/// slow on purpose, so that the two are unlikely to be wrong in the same way.
/// </summary>
internal sealed class NaiveFloor
{
    private readonly Dictionary<string, OptionClass> classes = [];
    private readonly Dictionary<string, Series> seriesBySymbol = [];
    private readonly HashSet<string> firms = [];
    private readonly List<string> events = [];

    public NaiveFloor() => Protections = new Protections(classes, Listed, Clock, events.Add);

    public Protections Protections { get; }
    public Clock Clock { get; } = new();
    public List<Series> Listed { get; } = [];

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
        try
        {
            Dispatch(line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            Settle();
        }
        catch (RejectedException rejection)
        {
            events.Add($"rejected {rejection.Message}");
        }
        return [.. events];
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
            case ["specialist", var member, var name]: AssignSpecialist(member, Class(name)); break;
            case ["trader", var member, var name]: AssignTrader(member, Class(name)); break;
            case ["firm", var member]: AdmitFirm(member); break;
            case ["away", var name, var bid, var offer]: SetAway(Find(name), PriceOr("-", bid), PriceOr("-", offer)); break;
            case ["halt", var name]: Rotations.Halt(Find(name)); break;
            case ["wait", var duration]: Clock.AdvanceTo(Clock.Now + Terms.Duration(duration), Settle); break;
            case ["at", var time]: Clock.AdvanceTo(Clock.Now.Date + Terms.TimeOfDay(time), Settle); break;
            case ["next-day"]: NextDay(); break;
            case ["rate-limit", .. var who, var rate]: Protections.SetRateLimit(who.SingleOrDefault(), WholeOrOff(rate)); break;
            case ["kill-switch", .. var who, var position]: Protections.SetKillSwitch(who.SingleOrDefault(), position == "on"); break;
            case ["restart"]: Protections.Restart(); break;
            case [var member, "disconnect"]: Protections.Disconnect(member); break;
            default: DispatchMembers(words[0], words[1..]); break;
        }
    }

    private void DispatchMembers(string sender, string[] words)
    {
        Protections.RejectIfOverRateLimit(sender, words);
        switch (words)
        {
            case ["mass-cancel" or "purge" or "protect" or "risk" or "reset", .. var rest]:
                Protections.Handle(sender, words[0], rest);
                break;
            case ["quote", var name, var bid, var offer]:
                Quotes.Quote(Find(name), sender, QuoteSide(sender, Side.Buy, bid), QuoteSide(sender, Side.Sell, offer));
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
                throw new FormatException("not a command of the ante model");
        }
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
    }

    private void List(string symbol, string alias)
    {
        // An OCC symbol is a root, then six digits of date, a letter and eight digits of strike.
        if (symbol.Length <= 15) throw new FormatException("not an OCC symbol");
        var series = new Series(alias, Date($"20{symbol[^15..^9]}", "yyyyMMdd"), Class(symbol[..^15]), Clock, Protections, events.Add);
        Reject.If(series.Expiry < Clock.Now.Date, "expired");
        Reject.If(Listed.Any(other => other.Name == alias) || !seriesBySymbol.TryAdd(symbol, series), "duplicate");
        Listed.Add(series);
    }

    private void AssignSpecialist(string member, OptionClass optionClass)
    {
        Reject.If(firms.Contains(member) || optionClass.HasParticipant(member), "duplicate");
        Reject.Unless(optionClass.Specialist is null, "the class has a specialist");
        optionClass.Specialist = member;
        Protections.Admit(member);
    }

    private void AssignTrader(string member, OptionClass optionClass)
    {
        Reject.If(firms.Contains(member) || optionClass.HasParticipant(member), "duplicate");
        optionClass.Traders.Add(member);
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

    private OptionClass Class(string name) => classes.GetValueOrDefault(name) ?? throw new RejectedException("unknown class");

    private Series Find(string name) =>
        Listed.Find(series => series.Name == name || series == seriesBySymbol.GetValueOrDefault(name))
        ?? throw new RejectedException("unknown series");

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

    private static long WholeOrOff(string text) => text == "off" ? 0 : Terms.Whole(text);

    private static decimal? PriceOr(string none, string text) => text == none ? null : Terms.Number(text);

    private static DateTime Date(string text, string format) => DateTime.ParseExact(text, format, CultureInfo.InvariantCulture);
}
