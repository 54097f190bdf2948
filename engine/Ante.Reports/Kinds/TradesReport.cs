namespace Ante.Reports.Kinds;

/// <summary>Each buyer matched with his seller, for clearing.</summary>
internal sealed class TradesReport : Report
{
    public TradesReport(ReportContext context)
        : base(context) => Narrator.Add(new Clearing(Narrator, WriteMatch));

    public static ReportKind Kind { get; } = new(
        "trades",
        "each buyer matched with his seller, for clearing",
        "time day trade kind window series price size buyer buyOrder buyOrigin seller sellOrder sellOrigin nullified sale",
        context => new TradesReport(context));

    private void WriteMatch(Match match)
    {
        var (trade, buyer, seller, size, isNullified) = match;
        if (!Filter.Wants(trade.When, trade.Series, buyer?.Member, seller?.Member))
            return;
        if (trade.AwaitsWindow)
            Notes.Add("some trades have only one side, since their windows are not yet allocated");

        Write(
            trade.When.Time, trade.When.Day, trade.Number, trade.Kind.Word(), trade.Window, trade.Series.Symbol, trade.Price, size,
            buyer?.Member.Name, buyer?.Order ?? default, buyer?.Origin, seller?.Member.Name, seller?.Order ?? default, seller?.Origin,
            isNullified, trade.Sale?.Word());
    }
}
