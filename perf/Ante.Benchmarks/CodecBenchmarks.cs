namespace Ante.Benchmarks;

[MemoryDiagnoser]
public class CodecBenchmarks
{
    private readonly byte[] order = new byte[NewOrderEncoder.EmptyLength];
    private readonly byte[] massQuote = new byte[QuoteSource.FullDatagram];
    private readonly OrderId id = new("o1");

    [GlobalSetup]
    public void SetUp() => _ = EncodeOrder() + EncodeMassQuote();

    [Benchmark]
    public int EncodeOrder() =>
        new NewOrderEncoder(order) { CommandNumber = 1, OrderId = id, Price = new Price(20_500), Size = 10, Side = Side.Buy }.Length;

    [Benchmark]
    public long DecodeOrder()
    {
        var read = NewOrderDecoder.Wrap(order);
        return read.CommandNumber + read.Series.Value + read.Price.GetValueOrDefault()
            .Value + read.Size + (int)read.Side + (read.OrderId == id ? 1 : 0);
    }

    [Benchmark(OperationsPerInvoke = QuoteSource.QuotesPerDatagram)]
    public int EncodeMassQuote()
    {
        var message = new MassQuoteEncoder(massQuote);
        for (var series = 0; series < QuoteSource.QuotesPerDatagram; series++)
        {
            var entry = message.AddToQuotes();
            (entry.Series, entry.BidPrice, entry.BidSize, entry.OfferPrice, entry.OfferSize) =
                (new(series), new(20_000), 10, new(22_000), 20);
        }

        return message.Length;
    }

    [Benchmark(OperationsPerInvoke = QuoteSource.QuotesPerDatagram)]
    public long DecodeMassQuote()
    {
        var sum = 0L;
        foreach (var entry in MassQuoteDecoder.Wrap(massQuote).Quotes)
        {
            sum += entry.Series.Value + entry.BidPrice.GetValueOrDefault().Value + entry.BidSize + entry.OfferPrice.GetValueOrDefault()
                .Value + entry.OfferSize;
        }

        return sum;
    }
}
