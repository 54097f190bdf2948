namespace Ante.Reports.Kinds;

/// <summary>Each trader's volume and quoting in each class and quarter, against the <see cref="QuotingRule"/>.</summary>
internal sealed class ObligationsReport : Report
{
    private readonly Clearing clearing;
    private readonly QuotingTimes quoting;
    private QuarterVolumes volumes = new();
    private Quarter? quarter;
    private Dictionary<KnownSeat, int> obliged = [];
    private bool knowsQuarterBefore;

    public ObligationsReport(ReportContext context)
        : base(context)
    {
        clearing = Narrator.Add(new Clearing(Narrator, match => volumes.Add(match)));
        quoting = Narrator.Add(new QuotingTimes(Narrator, seat => obliged.GetValueOrDefault(seat)));
    }

    public static ReportKind Kind { get; } = new(
        "obligations",
        "what each trader must quote, what he did quote, and his share in assigned classes, by quarter",
        "quarter class trader electronic outcry electronicPercent above classElectronic classOutcry classPercent obligedNext "
            + "graceEnds obliged quotedPercent secondsShort met assignedPercent assignedMet",
        context => new ObligationsReport(context))
    {
        HasSeries = false,
        IsQuarterly = true,
    };

    public override void End() => EndQuarter();

    /// <summary>This comes before the day's own event, so that the first day of a pruned record is still the present one.</summary>
    protected override void OnStartDay(StartDayDecoder message) => quarter ??= Register.IsPruned ? Register.Now.Quarter : null;

    protected override void OnDayStarted(DayStartedDecoder message)
    {
        if (quarter is { } last && last != Register.Now.Quarter)
        {
            clearing.StopAwaitingRulings();
            var next = EndQuarter();
            (obliged, volumes, knowsQuarterBefore) = (last.Next == Register.Now.Quarter ? next : [], new QuarterVolumes(), true);
        }

        quarter = Register.Now.Quarter;
    }

    /// <returns>The percentages of series that it obliges traders to quote in the next.</returns>
    private Dictionary<KnownSeat, int> EndQuarter()
    {
        var (ended, times, next) = (quarter ?? Register.Now.Quarter, quoting.EndQuarter(), new Dictionary<KnownSeat, int>());
        var traders = times.Keys.Select(seat => (seat.Class, Trader: seat.Member)).Union(volumes.Traders);
        foreach (var (optionClass, trader) in traders.OrderBy(each => each.Class.Name).ThenBy(each => each.Trader.Name))
        {
            var seat = optionClass.Seats.GetValueOrDefault(trader);
            var time = seat is null ? null : times.GetValueOrDefault(seat);
            var isAbove = QuotingRule.IsAboveThreshold(volumes.Of(optionClass, trader));
            var percent = isAbove && seat is not null ? next[seat] = QuotingRule.PercentOfSeries(volumes.Of(optionClass)) : 0;
            if ((Filter.Quarter ?? ended) == ended && Filter.Wants(optionClass) && Filter.Wants(trader))
                WriteRow(ended, optionClass, trader, isAbove, percent, time);
        }

        return next;
    }

    private void WriteRow(Quarter ended, KnownClass optionClass, KnownMember trader, bool isAbove, int obligedNext, QuotingTime? time)
    {
        if (optionClass.FirstDay is null)
            Notes.Add("a class whose first day is not known is given no grace");

        var (his, all, (assigned, total)) = (volumes.Of(optionClass, trader), volumes.Of(optionClass), volumes.Of(trader));
        long? obligedNow = time is null || QuotingRule.IsInGrace(optionClass, ended.LastDay) ? 0
            : knowsQuarterBefore || !Register.IsPruned ? time.ObligedPercent
            : null;
        Write(
            ended.ToString(), optionClass.Name, trader.Name,
            his.Electronic, his.OpenOutcry, Cell.Percent(his.Electronic, his.Total), isAbove,
            all.Electronic, all.OpenOutcry, Cell.Percent(all.Electronic, all.Total), obligedNext,
            QuotingRule.LastDayOfGrace(optionClass), obligedNow, time is null ? default : Cell.Percent(time.QuotedNs, time.OpenNs),
            time?.IsMet is null ? null : (TimeSpan?)new TimeSpan(time.ShortNs / TimeSpan.NanosecondsPerTick), time?.IsMet,
            Cell.Percent(assigned, total), total == 0 ? null : (bool?)QuotingRule.IsEnoughInAssignedClasses(assigned, total));
    }
}
