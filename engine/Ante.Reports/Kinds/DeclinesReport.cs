namespace Ante.Reports.Kinds;

/// <summary>Backing away from a quote breaks the firm quote rule, and each time is to be investigated.</summary>
internal sealed class DeclinesReport(ReportContext context) : Report(context)
{
    public static ReportKind Kind { get; } = new(
        "declines",
        "each time that a participant backed away from his quote",
        "time series member side price size specialist",
        context => new DeclinesReport(context));

    protected override void OnDeclined(DeclinedDecoder message)
    {
        // Each Floor Official gets a copy.
        var (series, member) = (Register[message.Series], Register[message.Member]);
        if (Register[message.Header] == member && Filter.Wants(Register.Now, series, member, Register.Sender))
            Write(Register.Now.Time, series.Symbol, member.Name, message.Side.Word(), message.Price, message.Size, Register.Sender?.Name);
    }
}
