using Ante.Market;

namespace Ante.Reports.Kinds;

/// <summary>
/// Where brokers go through him, the specialist must disengage a series for one who is working it, and engage it again when he is done.
/// </summary>
internal sealed class BrokersReport(ReportContext context) : Report(context)
{
    private readonly List<Spell> spells = [];
    private readonly HashSet<KnownSeries> disengaged = [];

    public static ReportKind Kind { get; } = new(
        "brokers",
        "each time that a floor broker worked a series, and how soon the specialist disengaged and engaged it",
        "from to series broker specialist toDisengage takesMissed toEngage leftDisengaged",
        context => new BrokersReport(context));

    public override void CatchUp(Processor market)
    {
        foreach (var listed in market.Classes)
        {
            foreach (var series in listed.Series)
            {
                if (series.IsDisengaged)
                    disengaged.Add(Register[Register.Numbering.ToVenue(series.Id)]);
            }
        }
    }

    public override void End()
    {
        foreach (var spell in spells)
            WriteRow(spell, toEngage: null, isLeftDisengaged: spell.To is not null);
        spells.Clear();
        disengaged.Clear();
    }

    protected override void OnDayStarted(DayStartedDecoder message) => End();

    protected override void OnBrokerWorking(BrokerWorkingDecoder message)
    {
        var (series, broker) = (Register[message.Series], Register[message.Broker]);

        // The specialist need not engage it for one who is done while it is being worked.
        if (message.On == 1)
        {
            spells.Add(new Spell(Register.Now, series, broker) { ToDisengage = disengaged.Contains(series) ? TimeSpan.Zero : null });
            WriteThoseDone(series, isEngaging: false);
            return;
        }

        Working(series).FirstOrDefault(spell => spell.Broker == broker)?.To = Register.Now.Time;
        if (!disengaged.Contains(series) || Working(series).Any())
            WriteThoseDone(series, isEngaging: false);
    }

    protected override void OnEngageSeries(EngageSeriesDecoder message)
    {
        var series = Register[message.Series];
        if (message.On == 1)
        {
            disengaged.Remove(series);
            WriteThoseDone(series, isEngaging: true);
            return;
        }

        disengaged.Add(series);
        foreach (var spell in Working(series))
            spell.ToDisengage ??= Register.Now.Time - spell.From.Time;
    }

    protected override void OnTrade(TradeDecoder message)
    {
        if (message.Kind != TradeKind.Take || disengaged.Contains(Register[message.Series]))
            return;
        foreach (var spell in Working(Register[message.Series]))
            spell.TakesMissed += spell.Broker == Register.Sender ? 0 : 1;
    }

    private IEnumerable<Spell> Working(KnownSeries series) => spells.Where(spell => spell.Series == series && spell.To is null);

    private void WriteThoseDone(KnownSeries series, bool isEngaging)
    {
        foreach (var spell in spells.FindAll(spell => spell.Series == series && spell.To is not null))
        {
            spells.Remove(spell);
            WriteRow(spell, isEngaging ? Register.Now.Time - spell.To!.Value : null, isLeftDisengaged: false);
        }
    }

    private void WriteRow(Spell spell, TimeSpan? toEngage, bool isLeftDisengaged)
    {
        var specialist = spell.Series.Class.Specialist!.Member;
        if (!Filter.Wants(spell.From, spell.Series, spell.Broker, specialist))
            return;

        Write(
            spell.From.Time, spell.To, spell.Series.Symbol, spell.Broker.Name, specialist.Name, spell.ToDisengage, spell.TakesMissed,
            toEngage, isLeftDisengaged);
    }

    private sealed record Spell(Moment From, KnownSeries Series, KnownMember Broker)
    {
        public Timestamp? To { get; set; }

        public TimeSpan? ToDisengage { get; set; }

        public long TakesMissed { get; set; }
    }
}
