namespace Ante.Client;

/// <summary>Ways to reach an exchange other than plain UDP in both directions.</summary>
public sealed record ClientChannels
{
    /// <summary>
    /// The exchange's <c>response-port</c>, for a member behind a router that translates addresses. The client then asks that port for
    /// its events, instead of waiting for them on a port of its own.
    /// </summary>
    public int? ResponseChannelPort { get; init; }

    /// <summary>
    /// An Aeron channel to the exchange, such as <c>aeron:ipc</c> or <c>aeron:udp?endpoint=host:port</c>, on a stock media driver. The
    /// program must then refer to <c>Ante.MediaDriver</c>, as it must for <see cref="Feed"/>.
    /// </summary>
    public string? Commands { get; init; }

    /// <summary>The exchange's <c>feed-channel</c>, which is usually multicast. After its snapshot, the feed is read from there.</summary>
    public string? Feed { get; init; }

    /// <summary>The media driver's directory, if it is not Aeron's usual one.</summary>
    public string? Directory { get; init; }
}
