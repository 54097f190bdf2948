namespace Ante.Aeron;

/// <summary>What the images of one receiver have in common.</summary>
/// <param name="Pending">Counts the images that are not yet kept.</param>
internal sealed record ImageContext(
    IDatagramSocket Socket,
    ReceiverOptions Options,
    IImageHandler Handler,
    ReceiverCounters Counters,
    long ReceiverId,
    BusySlots Busy,
    HostQuota Pending);
