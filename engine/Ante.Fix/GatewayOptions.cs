using System.Net;

namespace Ante.Fix;

internal sealed record GatewayOptions
{
    public const int DefaultPort = 9878;

    /// <summary>Where the gateway keeps its database.</summary>
    public required string Folder { get; init; }

    /// <summary>The exchange's address and a member's key. It is asked before every logon, so either may change.</summary>
    public required Func<string, ClientOptions> ExchangeFor { get; init; }

    /// <summary>If set, its addresses are used instead.</summary>
    public VenueFile? Venue { get; init; }

    /// <summary>Takes a line for the operator. It may hold a firm's text, and never holds a password.</summary>
    public required Action<string> Log { get; init; }

    public IPEndPoint Listen { get; init; } = new(IPAddress.Loopback, DefaultPort);

    public string CompId { get; init; } = "ANTE";

    /// <summary>An order that an outage has held up for this long is refused, since the market that it was meant for has gone.</summary>
    public TimeSpan StaleAfter { get; init; } = TimeSpan.FromMinutes(1);

    public TimeProvider Time { get; init; } = TimeProvider.System;
}
