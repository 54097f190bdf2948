namespace Ante.Reports.Following;

/// <summary>Adds up, for each trader while he is assigned, how long his class's series were open and how long he quoted them.</summary>
internal sealed class QuotingTimes : Follower
{
    private readonly StandingQuotes quotes;
    private readonly Func<KnownSeat, int> obligedPercentOf;
    private readonly Dictionary<KnownClass, Stretch> stretches = [];
    private readonly HashSet<KnownClass> changed = [];
    private Dictionary<KnownSeat, QuotingTime> times = [];

    public QuotingTimes(Narrator narrator, Func<KnownSeat, int> obligedPercentOf)
        : base(narrator.Register)
    {
        quotes = narrator.Add(new StandingQuotes(Register, series => changed.Add(series.Series.Class)));
        this.obligedPercentOf = obligedPercentOf;
    }

    /// <summary>The time of each trader who has been assigned since the last call.</summary>
    public Dictionary<KnownSeat, QuotingTime> EndQuarter()
    {
        foreach (var stretch in stretches.Values)
            stretch.End(Register.Now.Time);

        (var ended, times) = (times, []);
        return ended;
    }

    public override void Settle()
    {
        foreach (var optionClass in changed)
            Restart(optionClass);
        changed.Clear();
    }

    protected override void OnDayStarted(DayStartedDecoder message) => changed.UnionWith(Register.Classes);

    protected override void OnAssignmentChanged(AssignmentChangedDecoder message) => changed.Add(Register[message.ClassName]);

    protected override void OnAdmitMember(AdmitMemberDecoder message) => Change(message.ClassName);

    protected override void OnListClass(ListClassDecoder message) => Change(message.Name);

    private void Change(ClassName name)
    {
        if (Register.FindClass(name) is { } optionClass)
            changed.Add(optionClass);
    }

    private void Restart(KnownClass optionClass)
    {
        if (optionClass.Model != MarketModel.Ante)
            return;

        var stretch = stretches.GetValueOrDefault(optionClass) ?? (stretches[optionClass] = new Stretch());
        var (counts, isPastGrace) = (quotes[optionClass], !QuotingRule.IsInGrace(optionClass, Register.Now.Day));
        stretch.End(Register.Now.Time);
        stretch.Open = counts.Open;
        foreach (var seat in optionClass.Seats.Values)
        {
            if (seat is not { Role: Role.Trader, IsAssigned: true })
                continue;

            // What he quoted in the grace counts neither for nor against him once it is over.
            if (times.GetValueOrDefault(seat) is not { } time || time.IsPastGrace != isPastGrace)
                times[seat] = time = new QuotingTime(obligedPercentOf(seat)) { IsPastGrace = isPastGrace };
            stretch.Traders.Add((time, counts.Quoted.GetValueOrDefault(seat)));
        }
    }

    /// <summary>A time in which nothing that counts changed in a class.</summary>
    private sealed class Stretch
    {
        private Timestamp since;

        public int Open { get; set; }

        public List<(QuotingTime Time, int Quoted)> Traders { get; } = [];

        public void End(Timestamp now)
        {
            foreach (var (time, quoted) in Traders)
                time.Add(now.Value - since.Value, Open, quoted);
            Traders.Clear();
            since = now;
        }
    }
}
