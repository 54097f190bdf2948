namespace Ante.Market.Tests.Naive;

/// <summary>What one series holds, and the terms of rulebook 1 that are read off it.</summary>
internal sealed class Series(
    string name, DateTime expiry, OptionClass optionClass, Clock clock, Protections protections, Action<string> emit)
{
    private string publishedAbbo = "- -";
    private long lastTrade;

    public string Name => name;
    public DateTime Expiry => expiry;
    public OptionClass Class => optionClass;
    public TickTable Ticks => optionClass.Ticks;
    public Clock Clock => clock;
    public Protections Protections => protections;

    public State State { get; private set; } = optionClass.IsPriceTime ? State.Open : State.PreOpen;
    public bool HasOpenedToday { get; set; }
    public long EmergencyTicks { get; set; } = optionClass.EmergencyTicks;
    public long EmergencySize { get; set; } = optionClass.EmergencySize;

    public List<Interest> Central { get; } = [];
    public List<Interest> Display { get; } = [];
    public List<Interest> HeldStops { get; } = [];
    public List<Interest> HeldForClose { get; } = [];

    /// <summary>In order of latest join, whether or not they now rest in the Central Book.</summary>
    public List<Interest> JoinedSides { get; } = [];

    public List<Window> OpenWindows { get; } = [];
    public Dictionary<Side, decimal?> Away { get; } = new() { [Side.Buy] = null, [Side.Sell] = null };

    /// <summary>The prices printed by the current command or timer.</summary>
    public List<decimal> Prints { get; } = [];

    public bool IsOpen => State == State.Open;
    public bool IsManual => State is State.ManualOpening or State.ManualClosing;
    public bool IsPastCutoff => !Class.IsPriceTime && clock.Now.TimeOfDay >= Class.Cutoff;

    public IEnumerable<Interest> LiveOrders =>
        Central.Where(i => !i.IsQuote).Concat(Display).Concat(HeldStops).Concat(HeldForClose);

    public decimal? Best(Side side) => side.BestOf(Central.Where(i => i.Side == side).Select(i => i.Price));

    public decimal? Nbbo(Side side) => side.BestOf([Best(side), Away[side]]);

    public List<Interest> At(Side side, decimal? price) =>
        [.. Central.Where(i => i.Side == side && i.Price == price).OrderBy(i => i.Time)];

    public List<Interest> AtBest(Side side) => At(side, Best(side));

    public long Shown(Side side) => AtBest(side).Sum(i => i.Size);

    public bool AwayIsBetter(Side side) => Nbbo(side) != Best(side);

    public bool IsMarketable(Interest order) => order.Reaches(Nbbo(order.Side.Other()));

    public bool WouldLockOrCross(Interest interest) => interest.Reaches(Best(interest.Side.Other()));

    public Interest? QuoteOf(string? member, Side side) => Central.Find(i => i.IsQuote && i.Sender == member && i.Side == side);

    public Interest? SpecialistsQuote(Side side) => QuoteOf(Class.Specialist, side);

    public void Emit(string line) => emit(line);

    public void RejectIfFrozenOrClosed()
    {
        Reject.If(State == State.Closed, "closed");
        Reject.If(IsManual, "frozen");
    }

    public void Become(State state)
    {
        State = state;
        var word = state switch
        {
            State.PreOpen => "pre-open",
            State.Open => "open",
            State.Halted => "halted",
            State.Closed => "closed",
            _ => "manual",
        };
        Emit($"state {Name} {word}");
    }

    public void Remove(Interest interest)
    {
        Central.Remove(interest);
        Display.Remove(interest);
        HeldStops.Remove(interest);
        HeldForClose.Remove(interest);
    }

    public void Book(Interest order)
    {
        Remove(order);
        order.Time = clock.NextTurn();
        Central.Add(order);
        Emit($"booked {order.Name} {Terms.Text(order.Size, order.Price)}");
    }

    public void Cancel(Interest order, string why)
    {
        Remove(order);
        Emit($"cancelled {order.Name} {order.Size} {why}");
    }

    public void Print(long size, decimal price)
    {
        Prints.Add(price);
        Class.CountVolume(size);
        lastTrade = clock.NextTurn();
        Emit($"trade {Name} {Terms.Text(size, price)}");
    }

    public void Fill(Interest interest, long size, decimal price)
    {
        ReportFill(interest.Name, interest.Side, size, price, interest.Quoted);
        interest.Size -= size;
        if (interest.Size == 0) Remove(interest);
    }

    public void ReportFill(string party, Side side, long size, decimal price, long? quoted = null)
    {
        if (size == 0) return;
        Emit($"fill {party} {side.Verb()} {Terms.Text(size, price)}");
        protections.Watch(party.Split('/')[0], Class).Count(lastTrade, size, quoted);
    }

    public void PublishAbbo()
    {
        var sides = Terms.BidThenOffer.Select(side => IsOpen && Best(side) is { } price ? Terms.Text(Shown(side), price) : "-");
        var abbo = string.Join(' ', sides);
        if (abbo != publishedAbbo) Emit($"abbo {Name} {abbo}");
        publishedAbbo = abbo;
    }
}
