namespace Ante.Reports.Kinds;

/// <summary>The figures that the exchange owes the Commission every three months: how far specialists lean on quote assist.</summary>
internal sealed class RelianceReport : Report
{
    private readonly Dictionary<(Quarter Quarter, KnownClass Class, KnownMember Specialist), Tally> tallies = [];

    public RelianceReport(ReportContext context)
        : base(context) => Narrator.Add(new DisplayStays(Register, Narrator.Add(new LiveOrders(Register)), Count));

    public static ReportKind Kind { get; } = new(
        "reliance",
        "how far each specialist relied on quote assist, by class and quarter",
        "quarter class specialist orders bySpecialist byAssist otherwise late assistPercent meanSeconds over5 over10 over20",
        context => new RelianceReport(context));

    public override void End() => WriteQuarters(_ => true);

    protected override void OnDayStarted(DayStartedDecoder message) => WriteQuarters(quarter => quarter != Register.Now.Quarter);

    private void Count(Stay stay)
    {
        if (!Filter.Wants(stay.Start, stay.Series, stay.Specialist))
            return;

        var key = (stay.Start.Quarter, stay.Series.Class, stay.Specialist);
        var tally = tallies.GetValueOrDefault(key) ?? (tallies[key] = new Tally());
        tally.Orders++;
        tally.BySpecialist += stay.By == StayEnder.Specialist ? 1 : 0;
        tally.ByAssist += stay.By == StayEnder.Assist ? 1 : 0;
        tally.Late += stay.IsLate ? 1 : 0;
        tally.Waited += stay.Length;
        tally.Over5 += stay.Length.TotalSeconds > 5 ? 1 : 0;
        tally.Over10 += stay.Length.TotalSeconds > 10 ? 1 : 0;
        tally.Over20 += stay.Length.TotalSeconds > 20 ? 1 : 0;
    }

    private void WriteQuarters(Func<Quarter, bool> isOver)
    {
        var over = tallies.Where(each => isOver(each.Key.Quarter)).OrderBy(each => (each.Key.Quarter.FirstDay, each.Key.Class.Name));
        foreach (var (key, tally) in over.ToList())
        {
            var handled = tally.BySpecialist + tally.ByAssist;
            tallies.Remove(key);
            Write(
                key.Quarter.ToString(), key.Class.Name, key.Specialist.Name, tally.Orders, tally.BySpecialist, tally.ByAssist,
                tally.Orders - handled, tally.Late, Cell.Percent(tally.ByAssist, handled), tally.Waited / tally.Orders, tally.Over5,
                tally.Over10, tally.Over20);
        }
    }

    private sealed class Tally
    {
        public long Orders;
        public long BySpecialist;
        public long ByAssist;
        public long Late;
        public long Over5;
        public long Over10;
        public long Over20;
        public TimeSpan Waited;
    }
}
