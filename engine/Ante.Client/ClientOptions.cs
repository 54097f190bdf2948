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

    /// <summary>With <see cref="SessionOptions.Feed"/>, the client also keeps <see cref="AnteClient.Market"/> up to date.</summary>
    public SessionOptions Session { get; init; } = SessionOptions.Feed;

    /// <summary>The local UDP port that the exchange answers to. 0 picks a free one.</summary>
    public int ResponsePort { get; init; }

    /// <summary>A response channel, or a stock media driver.</summary>
    public ClientChannels Channels { get; init; } = new();

    /// <summary>How long to wait for the exchange to answer a logon.</summary>
    public TimeSpan LogonTimeout { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>The first of the member's events to get, for a program that goes on where it stopped. 0 for new ones only.</summary>
    public long NextEventNumber { get; init; }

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
}
