namespace Ante.Reports.Kinds;

/// <summary>Each switching off of quote assist, for which a Floor Official's approval is due in three minutes.</summary>
internal sealed class AssistReport(ReportContext context) : Report(context)
{
    private readonly Dictionary<KnownClass, SwitchOff> latest = [];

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
        foreach (var switchOff in latest.Values.OrderBy(each => each.Off.Time))
            WriteRow(switchOff);
    }

    protected override void OnQuoteAssistChanged(QuoteAssistChangedDecoder message)
    {
        // Each Floor Official gets a copy.
        var (optionClass, now) = (Register[message.ClassName], Register.Now);
        if (Register[message.Header] != optionClass.Specialist?.Member)
            return;

        if (message.State == AssistState.Off)
        {
            if (latest.Remove(optionClass, out var before))
                WriteRow(before);
            latest[optionClass] = new SwitchOff(optionClass, now);
        }
        else if (latest.TryGetValue(optionClass, out var switchOff))
        {
            latest[optionClass] = message.State switch
            {
                AssistState.On => switchOff with { On = now.Time },
                AssistState.Unapproved => switchOff with { Approval = "absent" },
                _ => switchOff with
                {
                    Approval = message.State == AssistState.Approved ? "approved" : "late",
                    Approved = now.Time,
                    Official = Register[message.Official],
                    Ground = message.Ground,
                },
            };
        }
    }

    private void WriteRow(SwitchOff row)
    {
        var (specialist, end) = (row.Class.Specialist!.Member, row.On ?? Register.Now.Time);
        if (!Filter.Wants(row.Class) || !(Filter.Wants(specialist) || Filter.Wants(row.Official)) || !Filter.Wants(row.Off, end))
            return;

        Write(
            row.Off.Time, row.On, end - row.Off.Time, row.Class.Name, specialist.Name, row.Approval, row.Approved, row.Official?.Name,
            row.Ground?.Word());
    }

    private sealed record SwitchOff(
        KnownClass Class,
        Moment Off,
        Timestamp? On = null,
        string Approval = "due",
        Timestamp? Approved = null,
        KnownMember? Official = null,
        AssistGround? Ground = null);
}
