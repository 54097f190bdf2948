namespace Ante.Load.Demo.Casts;

/// <summary>How a market with a specialist ends its day.</summary>
/// <param name="Featured">The series that get at-the-close orders, in lots of <paramref name="Lot"/>.</param>
internal sealed record ClosingRotation(IEnumerable<string> Classes, IEnumerable<SeriesId> Featured, int Lot)
{
    private readonly byte[] buffer = new byte[Schema.MaxMessageLength];

    public void Run(Cast cast, IEnumerable<SimulatedMember> firms, Observer observer, Action settle)
    {
        var (exchange, specialist) = (cast.Members[ExchangeOperator.Name].Client, cast.Members[Floor.Specialist].Client);
        foreach (var (place, firm) in firms.Index())
        {
            foreach (var series in Featured)
                firm.OrderAtTheClose(place % 2 == 0 ? Side.Buy : Side.Sell, series, Lot);
        }

        settle();
        CutOff(exchange, observer.Time);
        settle();
        CloseFeatured(specialist);
        settle();
        foreach (var name in Classes)
            specialist.TrySend(new CloseClassEncoder(buffer) { ClassName = new(name) }.Encoded);
        settle();
    }

    private void CutOff(AnteClient exchange, Timestamp time)
    {
        var cutoffNs = Nanoseconds.In(TradingCalendar.InNewYork(time).TimeOfDay);
        foreach (var name in Classes)
            exchange.TrySend(new ListClassEncoder(buffer) { Name = new(name), Action = ListingAction.Change, CutoffNs = cutoffNs }.Encoded);
    }

    /// <summary>By naming the price, the best offer, he closes them whatever the imbalance.</summary>
    private void CloseFeatured(AnteClient specialist)
    {
        foreach (var series in Featured)
        {
            var offer = specialist.Market[series].Offer;
            specialist.TrySend(new CloseSeriesEncoder(buffer) { Series = series, Price = offer.IsEmpty ? null : offer.Price }.Encoded);
        }
    }
}
