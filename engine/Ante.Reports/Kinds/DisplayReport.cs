namespace Ante.Reports.Kinds;

/// <summary>The specialist must execute or display a customer's limit order at once, and within 30 seconds.</summary>
internal sealed class DisplayReport : Report
{
    public DisplayReport(ReportContext context)
        : base(context) => Narrator.Add(new DisplayStays(Register, Narrator.Add(new LiveOrders(Register)), WriteStay));

    public static ReportKind Kind { get; } = new(
        "display",
        "each customer's limit order that waited for the specialist: who handled it, and how soon",
        "time series specialist owner order side price size reason outcome by seconds late",
        context => new DisplayReport(context));

    private void WriteStay(Stay stay)
    {
        if (!Filter.Wants(stay.Start, stay.Series, stay.Specialist, stay.Owner))
            return;

        Write(
            stay.Start.Time, stay.Series.Symbol, stay.Specialist.Name, stay.Owner.Name, stay.Order, stay.Side.Word(), stay.Price, stay.Size,
            stay.Reason.Word(), stay.Outcome.Word(), stay.By?.Word(), stay.Length, stay.IsLate);
    }
}
