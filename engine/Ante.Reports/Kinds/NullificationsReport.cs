namespace Ante.Reports.Kinds;

/// <summary>Each step toward nullifying a purchase in a series that had no bid, as its buyer was told.</summary>
internal sealed class NullificationsReport(ReportContext context) : Report(context)
{
    public static ReportKind Kind { get; } = new(
        "nullifications",
        "purchases in no-bid series: which could be nullified, the requests and the rulings",
        "time trade series price size buyer order status official",
        context => new NullificationsReport(context));

    protected override void OnNullificationChanged(NullificationChangedDecoder message)
    {
        var (series, told) = (Register[message.Series], Register[message.Header]);
        var official = Register.FindMember(message.Official.ToString());
        if (Register.FindMember(message.Buyer.ToString()) != told || !Filter.Wants(Register.Now, series, told, official))
            return;

        Write(
            Register.Now.Time, message.TradeNumber, series.Symbol, message.Price, message.Size, told.Name, message.OrderId,
            message.Status.Word(), official?.Name);
    }
}
