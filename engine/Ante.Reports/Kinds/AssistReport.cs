namespace Ante.Reports.Kinds;

/// <summary>Each switching off of quote assist, for which a Floor Official's approval is due in three minutes.</summary>
internal sealed class AssistReport(ReportContext context) : Report(context)
{
    // An approval covers every switching off that was made while it was due.
    private readonly Dictionary<KnownClass, List<SwitchingOff>> latest = [];

    private enum Approval
    {
        Due,
        InTime,
        Late,
        Absent,
    }

    public static ReportKind Kind { get; } = new(
        "assist",
        "each switching off of quote assist, with its approval, late approval or absence",
        "off on seconds class specialist approval approved official ground",
        context => new AssistReport(context))
    {
        HasSeries = false,
    };

    public override void End()
    {
        foreach (var switchOff in latest.Values.SelectMany(covered => covered).OrderBy(each => each.Off.Time))
            WriteRow(switchOff);
    }

    protected override void OnQuoteAssistChanged(QuoteAssistChangedDecoder message)
    {
        // Each Floor Official gets a copy.
        var optionClass = Register[message.ClassName];
        if (Register[message.Header] != optionClass.Specialist?.Member)
            return;

        if (message.State == AssistState.Off)
            SwitchOff(optionClass);
        foreach (var switchOff in latest.GetValueOrDefault(optionClass) ?? [])
            Note(switchOff, message);
    }

    private void SwitchOff(KnownClass optionClass)
    {
        var covered = latest.GetValueOrDefault(optionClass) ?? (latest[optionClass] = []);
        if (covered is [{ Approval: not Approval.Due }, ..])
        {
            covered.ForEach(WriteRow);
            covered.Clear();
        }

        covered.Add(new SwitchingOff(optionClass, Register.Now));
    }

    private void Note(SwitchingOff switchOff, in QuoteAssistChangedDecoder change)
    {
        if (change.State == AssistState.On)
        {
            switchOff.On ??= Register.Now.Time;
        }
        else if (change.State == AssistState.Unapproved)
        {
            switchOff.Approval = Approval.Absent;
        }
        else if (change.State != AssistState.Off)
        {
            switchOff.Approval = change.State == AssistState.Approved ? Approval.InTime : Approval.Late;
            (switchOff.Approved, switchOff.Official, switchOff.Ground) = (Register.Now.Time, Register[change.Official], change.Ground);
        }
    }

    private void WriteRow(SwitchingOff row)
    {
        var (specialist, end) = (row.Class.Specialist!.Member, row.On ?? Register.Now.Time);
        if (!Filter.Wants(row.Class) || !(Filter.Wants(specialist) || Filter.Wants(row.Official)) || !Filter.Wants(row.Off, end))
            return;

        Write(
            row.Off.Time, row.On, end - row.Off.Time, row.Class.Name, specialist.Name, row.Approval.Word(), row.Approved,
            row.Official?.Name, row.Ground?.Word());
    }

    private sealed record SwitchingOff(KnownClass Class, Moment Off)
    {
        public Timestamp? On { get; set; }

        public Approval Approval { get; set; }

        public Timestamp? Approved { get; set; }

        public KnownMember? Official { get; set; }

        public AssistGround? Ground { get; set; }
    }
}
