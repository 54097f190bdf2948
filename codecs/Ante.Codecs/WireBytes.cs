namespace Ante.Codecs;

// What the market reads as it lies in a message, with one load: a quote's four numbers, and the id of an order that is moved.
public readonly ref partial struct QuoteDecoder
{
    internal ReadOnlySpan<byte> Sides => bytes.Slice(sizeof(long) + sizeof(int), 4 * sizeof(int));
}

public readonly ref partial struct MassQuoteQuotesEntryDecoder
{
    internal ReadOnlySpan<byte> Sides => bytes.Slice(sizeof(int), 4 * sizeof(int));
}

public readonly ref partial struct ReplaceOrderDecoder
{
    internal ReadOnlySpan<byte> PaddedOrderId => bytes.Slice(sizeof(long), OrderId.MaxLength);
}
