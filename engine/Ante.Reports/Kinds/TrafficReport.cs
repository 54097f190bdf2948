namespace Ante.Reports.Kinds;

/// <summary>The exchange watches quote traffic, so that it can limit it where a class is less active.</summary>
internal sealed class TrafficReport(ReportContext context) : Report(context)
{
    // Peaks do not add up, so each total is counted for itself, under a key with no class, no member or neither.
    private readonly Dictionary<(KnownClass? Class, KnownMember? Member), Tally> tallies = [];
    private (KnownClass? Class, KnownMember? Member) lastKey;
    private Tally[] lastTallies = [];
    private (Timestamp Time, bool IsWanted) lastMoment;
    private DateOnly day;

    public static ReportKind Kind { get; } = new(
        "traffic",
        "quotes, refusals and the peak second, by day, class and member",
        "day scope class member quotes joins refused overLimit peak peakAt",
        context => new TrafficReport(context));

    public override void OnSent(in QuoteEntry entry)
    {
        var (now, sender) = (Register.Now, Register.Sender!);
        if (lastMoment.Time != now.Time || day != now.Day)
            (lastMoment, day) = ((now.Time, Filter.Wants(now)), now.Day);

        // An exchange's quotes are its own market's traffic.
        if (!lastMoment.IsWanted || sender.Role == Role.Exchange || !Filter.Wants(entry.Series) || !Filter.Wants(sender))
            return;

        foreach (var tally in TalliesOf(entry.Series?.Class, sender))
            tally.Count(entry, now.Time.Value / Nanoseconds.Second);
    }

    public override void End() => WriteDay();

    protected override void OnDayStarted(DayStartedDecoder message) => WriteDay();

    private static string ScopeOf(KnownClass? optionClass, KnownMember? member) =>
        optionClass is null ? (member is null ? "venue" : "member") : (member is null ? "class" : "seat");

    private static bool IsForItsRate(RejectReason? refusal) =>
        refusal is RejectReason.RateLimited or RejectReason.MemberBudget or RejectReason.ClassBudget or RejectReason.VenueBudget;

    private Tally[] TalliesOf(KnownClass? optionClass, KnownMember member)
    {
        if (lastKey != (optionClass, member))
        {
            lastKey = (optionClass, member);
            lastTallies = optionClass is null
                ? [TallyOf(null, null), TallyOf(null, member)]
                : [TallyOf(null, null), TallyOf(null, member), TallyOf(optionClass, null), TallyOf(optionClass, member)];
        }

        return lastTallies;
    }

    private Tally TallyOf(KnownClass? optionClass, KnownMember? member) =>
        tallies.GetValueOrDefault((optionClass, member)) ?? (tallies[(optionClass, member)] = new Tally());

    private void WriteDay()
    {
        foreach (var ((optionClass, member), tally) in tallies.OrderBy(each => (each.Key.Class?.Name, each.Key.Member?.Name)))
        {
            Write(
                day, ScopeOf(optionClass, member), optionClass?.Name, member?.Name, tally.Quotes, tally.Joins, tally.Refused,
                tally.OverLimit, tally.Peak, new Timestamp(tally.PeakSecond * Nanoseconds.Second));
        }

        tallies.Clear();
        lastKey = default;
    }

    private sealed class Tally
    {
        public long Quotes;
        public long Joins;
        public long Refused;
        public long OverLimit;
        public long Peak;
        public long PeakSecond;

        private long second;
        private long inSecond;

        public void Count(in QuoteEntry entry, long now)
        {
            (entry.IsJoin ? ref Joins : ref Quotes)++;
            Refused += entry.Refusal is null ? 0 : 1;
            OverLimit += IsForItsRate(entry.Refusal) ? 1 : 0;

            (inSecond, second) = (now == second ? inSecond + 1 : 1, now);
            if (inSecond > Peak)
                (Peak, PeakSecond) = (inSecond, second);
        }
    }
}
