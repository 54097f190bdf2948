using System.Net;
using Ante.Aeron;

namespace Ante.Client;

/// <summary>Where to connect, and as whom.</summary>
public sealed record ClientOptions
{
    /// <summary>The member's name and secret, from the key file that the operator gave it.</summary>
    public required MemberKey Key { get; init; }

    /// <summary>The exchange's UDP address. By default, the usual port on this machine.</summary>
    public IPEndPoint Server { get; init; } = new(IPAddress.Loopback, Schema.DefaultPort);

    /// <summary>Other nodes of the same cluster, which are tried in turn while <see cref="Server"/> does not answer.</summary>
    public IReadOnlyList<IPEndPoint> OtherServers { get; init; } = [];

    /// <summary>For a venue of several partitions. Its addresses are used instead of <see cref="Server"/> and the others.</summary>
    public VenueFile? Venue { get; init; }

    /// <summary>With <see cref="SessionOptions.Feed"/>, the client also keeps <see cref="AnteClient.Market"/> up to date.</summary>
    public SessionOptions Session { get; init; } = SessionOptions.Feed;

    /// <summary>The local UDP port that the exchange answers to. 0 picks a free one. Each further partition takes the next.</summary>
    public int ResponsePort { get; init; }

    /// <summary>A response channel, or a stock media driver.</summary>
    public ClientChannels Channels { get; init; } = new();

    /// <summary>How long to wait for the exchange to answer a logon.</summary>
    public TimeSpan LogonTimeout { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>The first of the member's events to get, for a program that goes on where it stopped. 0 for new ones only.</summary>
    public long NextEventNumber { get; init; }

    /// <summary>
    /// The same for each partition, as <see cref="AnteClient.NextEventNumbers"/> gave them. It serves for one server too. A partition
    /// that has been added since is read from its first event.
    /// </summary>
    public IReadOnlyList<long> NextEventNumbers { get; init; } = [];

    /// <summary>How long to keep trying to log on again after the connection is lost. Zero never tries.</summary>
    public TimeSpan ReconnectTimeout { get; init; } = TimeSpan.FromMinutes(1);

    /// <summary>
    /// For a tool that borrows a member's key. It skips more command numbers than a program can have unanswered, so that the member's
    /// own program, if it is away meanwhile, cannot take the tool's commands for its own.
    /// </summary>
    internal bool IsGuest { get; init; }

    /// <summary>The bytes of commands that may be unanswered: a power of two.</summary>
    internal int BufferLength { get; init; } = 4 << 20;

    internal TimeProvider Time { get; init; } = TimeProvider.System;

    internal Action<Span<byte>> FillRandom { get; init; } = System.Security.Cryptography.RandomNumberGenerator.Fill;

    internal Func<IPEndPoint, IDatagramSocket> OpenSocket { get; init; } = UdpSocket.Bind;

    /// <summary>For a simulated exchange, which polls its clients itself.</summary>
    internal Action<AnteClient>? OnCreated { get; init; }

    /// <summary>Where it connects, for people.</summary>
    internal string Whereabouts =>
        string.Join(", ", Venue?.Partitions.Select(partition => $"udp://{partition.Servers[0]}") ?? [$"udp://{Server}"]);

    /// <summary>The options for a session with one partition alone, or with the only server.</summary>
    /// <exception cref="ArgumentException">The event numbers do not fit the partitions.</exception>
    internal ClientOptions ForPartition(int place)
    {
        var count = Venue?.Partitions.Count ?? 1;
        if (NextEventNumbers.Count > count)
            throw new ArgumentException($"NextEventNumbers is for {NextEventNumbers.Count} partitions, but there are {count}.");
        if (count > 1 && NextEventNumbers.Count == 0 && NextEventNumber > 1)
            throw new ArgumentException("Each partition counts its own events, so go on from NextEventNumbers, not NextEventNumber.");
        if (count > 1 && (Channels.Commands ?? Channels.Feed) is not null)
            throw new ArgumentException("A channel names one exchange, so a venue of several partitions is reached by UDP.");

        var servers = Venue?.Partitions[place].Servers;
        return this with
        {
            Venue = null,
            Server = servers?[0] ?? Server,
            OtherServers = servers is null ? OtherServers : [.. servers.Skip(1)],
            Channels = Channels with { ResponseChannelPort = Venue?.Partitions[place].ResponsePort ?? Channels.ResponseChannelPort },
            ResponsePort = ResponsePort == 0 ? 0 : ResponsePort + place,
            NextEventNumber = NextEventNumbers.Count == 0 ? NextEventNumber : place < NextEventNumbers.Count ? NextEventNumbers[place] : 1,
            NextEventNumbers = [],
        };
    }

    /// <summary>Sessions alongside each other see each other's answers, so each counts up from a place of its own.</summary>
    internal long FarBelowZero()
    {
        Span<byte> random = stackalloc byte[sizeof(long)];
        FillRandom(random);
        return (BitConverter.ToInt64(random) & (long.MaxValue >> 1)) - long.MaxValue;
    }
}
