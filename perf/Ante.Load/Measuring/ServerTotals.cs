namespace Ante.Load.Measuring;

/// <summary>A server's statistics, kept beyond the message that brought them.</summary>
/// <param name="BusyNs">For the stages, in the order of <see cref="Stages"/>.</param>
internal sealed record ServerTotals(
    long[] BusyNs, long ProcessorBytes, long Bytes, long Collections, long ResidentBytes, long Resent)
{
    public static IReadOnlyList<string> Stages { get; } = ["gateway", "journal", "processor", "publisher"];

    public static ServerTotals Of(in StatisticsDecoder sent) => new(
        [sent.GatewayBusyNs, sent.JournalBusyNs, sent.ProcessorBusyNs, sent.PublisherBusyNs],
        sent.ProcessorBytesAllocated,
        sent.BytesAllocated,
        sent.Collections,
        sent.ResidentBytes,
        sent.NaksSent + sent.DatagramsResent);
}
