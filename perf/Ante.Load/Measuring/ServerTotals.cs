namespace Ante.Load.Measuring;

/// <summary>A server's statistics, kept beyond the message that brought them.</summary>
/// <param name="BusyNs">For the stages, in the order of <see cref="Stages"/>.</param>
internal sealed record ServerTotals(
    Timestamp Time, long[] BusyNs, bool StagesShareAThread, long ProcessorBytes, long Bytes, long Collections, long ResidentBytes, long Resent)
{
    public static IReadOnlyList<string> Stages { get; } = ["gateway", "journal", "processor", "publisher"];

    public static ServerTotals Of(in StatisticsDecoder sent) => new(
        sent.Time,
        [sent.GatewayBusyNs, sent.JournalBusyNs, sent.ProcessorBusyNs, sent.PublisherBusyNs],
        sent.StageThreads == 1,
        sent.ProcessorBytesAllocated,
        sent.BytesAllocated,
        sent.Collections,
        sent.ResidentBytes,
        sent.NaksSent + sent.DatagramsResent);
}
