using System.Net;
using System.Net.Sockets;

namespace Ante.Server;

/// <summary>Who ends and starts trading days.</summary>
internal enum DayRolling
{
    Auto,

    /// <summary>Only the operator and the specialists.</summary>
    Manual,
}

internal enum ThreadingMode
{
    /// <summary>Dedicated if there is a core for each stage and one to spare, else shared.</summary>
    Auto,

    /// <summary>One thread runs every stage.</summary>
    Shared,

    /// <summary>A thread for each stage.</summary>
    Dedicated,
}

internal sealed record ServerOptions
{
    public const int MaxPool = 100_000_000;
    public const int MaxRingSize = 256;

    public IPAddress Bind { get; init; } = IPAddress.Loopback;

    /// <summary>0 picks a free one.</summary>
    public int Port { get; init; } = Schema.DefaultPort;

    public Channels Channels { get; init; } = new();

    public ThreadingMode Threading { get; init; }

    /// <summary>Auto gives the four stages a thread each where that leaves a core for everything else.</summary>
    public ThreadingMode ThreadingHere =>
        Threading != ThreadingMode.Auto ? Threading : Environment.ProcessorCount > 4 ? ThreadingMode.Dedicated : ThreadingMode.Shared;

    public Idling Idling { get; init; }

    public int MaxSessions { get; init; } = 1024;

    /// <summary>The bytes that may wait to go to one session: a power of two.</summary>
    public int SessionBuffer { get; init; } = 4 << 20;

    /// <summary>Batches in each ring: a power of two.</summary>
    public int RingSize { get; init; } = MaxRingSize;

    public MarketLimits Limits { get; init; } = new();

    /// <summary>Messages a second for each member who has no limit of its own; 0 for none.</summary>
    public int RateLimit { get; init; } = 100_000;

    public SyncMode Sync { get; init; }

    /// <summary>Start even though the journal has lost its last inputs, and drop the events that answered them.</summary>
    public bool AcceptsLoss { get; init; }

    public long SegmentLength { get; init; } = 32 << 20;

    /// <summary>Zero for no schedule.</summary>
    public TimeSpan SnapshotInterval { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>After each snapshot, what comes before this many is deleted. 0 keeps everything.</summary>
    public int KeepSnapshots { get; init; }

    public DayRolling DayRolling { get; init; }

    /// <summary>How long after the stock markets' close the server closes what the specialists have not.</summary>
    public TimeSpan CloseAfter { get; init; } = TimeSpan.FromMinutes(45);

    public MonitoringOptions Monitoring { get; init; } = new();

    public ClusterOptions Cluster { get; init; } = new();

    /// <summary>Takes an entry for the operator, from any thread. A stage calls it, so it must not wait.</summary>
    public Action<LogEntry> Report { get; init; } = _ => { };

    /// <summary>Called before each command is handled, so that a test can plant a fault there.</summary>
    public Action<Envelope>? BeforeCommand { get; init; }

    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>The source of the return streams' session ids.</summary>
    public Action<Span<byte>> FillRandom { get; init; } = System.Security.Cryptography.RandomNumberGenerator.Fill;

    public Func<IPEndPoint, IDatagramSocket> OpenSocket { get; init; } = UdpSocket.Bind;

    /// <summary>Called on the thread of a stage that threw, with the stage's name. The exchange cannot go on.</summary>
    public Action<string, Exception> OnFailure { get; init; } = StopTheProcess;

    /// <exception cref="SocketException">The port is in use, or the address is not this machine's.</exception>
    /// <exception cref="IOException">One of the <see cref="Channels"/> cannot be used.</exception>
    public IDatagramSocket Listen()
    {
        Channels.Check();
        try
        {
            if (Channels.ResponsePort != 0)
                OpenResponseSocket().Dispose();
        }
        catch (SocketException problem)
        {
            throw new IOException($"cannot answer from udp://{new IPEndPoint(Bind, Channels.ResponsePort)}: {problem.Message}");
        }

        return OpenSocket(new IPEndPoint(Bind, Port));
    }

    public IDatagramSocket OpenResponseSocket() => OpenSocket(new IPEndPoint(Bind, Channels.ResponsePort));

    public static void StopTheProcess(string stage, Exception failure) =>
        Environment.FailFast($"ante: the {stage} failed, so the exchange has stopped.", failure);
}
