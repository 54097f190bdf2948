using System.Net;
using Ante.Reports.Reading;
using Ante.Server.Gateway;

namespace Ante.Floor;

internal sealed record FloorOptions
{
    public const int DefaultPort = 24_080;

    /// <summary>Port 0 picks a free one.</summary>
    public IPEndPoint Listen { get; init; } = new(IPAddress.Loopback, 0);

    /// <summary>The names by which browsers may reach it, beside <c>localhost</c> and any IP address.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    /// <summary>Asked before each logon, since an exchange that restarts may listen elsewhere.</summary>
    public required Func<IPEndPoint> Exchange { get; init; }

    /// <summary>If set, its addresses are used instead.</summary>
    public VenueFile? Venue { get; init; }

    public required IKeyStore Keys { get; init; }

    /// <summary>The exchange's files, which reports are read from.</summary>
    public required Func<IRecordSource> Record { get; init; }

    /// <summary>Gives a key to a member whom the operator has admitted from the console.</summary>
    public Action<MemberName> Admitted { get; init; } = _ => { };

    /// <summary>Whoever opens the console's own address is signed in as all of these. It is for a demo.</summary>
    public IReadOnlyList<MemberName> Guests { get; init; } = [];
}
