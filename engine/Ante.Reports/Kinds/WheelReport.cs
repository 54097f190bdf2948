namespace Ante.Reports.Kinds;

/// <summary>The wheel is to bring the specialist and the crowd to their target ratios over each day. This shows how near it came.</summary>
internal sealed class WheelReport : Report
{
    private readonly WheelTargets targets;
    private readonly Dictionary<KnownClass, Dictionary<KnownMember, Tally>> tallies = [];
    private DateOnly day;
    private long counted;

    public WheelReport(ReportContext context)
        : base(context) => targets = Narrator.Add(new WheelTargets(Register));

    public static ReportKind Kind { get; } = new(
        "wheel",
        "what each participant got of a day's automatic executions, beside his target",
        "day class member role trades size percent targetPercent",
        context => new WheelReport(context));

    public override void End()
    {
        foreach (var (optionClass, members) in tallies.OrderBy(each => each.Key.Name, StringComparer.Ordinal))
        {
            var total = members.Values.Sum(tally => tally.Size);
            var wanted = members.Where(each => Filter.Wants(each.Key));
            foreach (var (member, tally) in wanted.OrderBy(each => optionClass.Seats.IndexOf(each.Key)))
            {
                var role = member == optionClass.Specialist?.Member ? Role.Specialist : Role.Trader;
                var target = Cell.Percent((long)Math.Round(tally.Target * 10_000), total * (Int128)10_000);
                Write(day, optionClass.Name, member.Name, role.Word(), tally.Trades, tally.Size, Cell.Percent(tally.Size, total), target);
            }
        }

        tallies.Clear();
    }

    protected override void OnDayStarted(DayStartedDecoder message) => End();

    protected override void OnTrade(TradeDecoder message)
    {
        var series = Register[message.Series];
        if (message.Kind != TradeKind.AutoEx || !Filter.Wants(series) || !Filter.Wants(Register.Now))
            return;

        foreach (var (member, size) in targets.Of(series.Class, message.Size))
        {
            (day, counted) = (Register.Now.Day, message.TradeNumber);
            TallyOf(series.Class, member).Target += size;
        }
    }

    protected override void OnFill(FillDecoder message)
    {
        if (message.TradeNumber != counted || !message.OrderId.IsEmpty)
            return;

        var tally = TallyOf(Register[message.Series].Class, Register[message.Header]);
        (tally.Trades, tally.Size) = (tally.Trades + 1, tally.Size + message.Size);
    }

    private Tally TallyOf(KnownClass optionClass, KnownMember member)
    {
        var members = tallies.GetValueOrDefault(optionClass) ?? (tallies[optionClass] = []);
        return members.GetValueOrDefault(member) ?? (members[member] = new Tally());
    }

    private sealed class Tally
    {
        public long Trades;
        public long Size;
        public decimal Target;
    }
}
