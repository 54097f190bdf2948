using System.Net;

namespace Ante.Server;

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
    public IPAddress Bind { get; init; } = IPAddress.Loopback;

    /// <summary>0 picks a free one.</summary>
    public int Port { get; init; } = Schema.DefaultPort;

    public ThreadingMode Threading { get; init; }

    public Idling Idling { get; init; }

    public int MaxSessions { get; init; } = 1024;

    /// <summary>The bytes that may wait to go to one session: a power of two.</summary>
    public int SessionBuffer { get; init; } = 4 << 20;

    /// <summary>Batches in each ring: a power of two.</summary>
    public int RingSize { get; init; } = 256;

    public MarketLimits Limits { get; init; } = new();

    public TimeProvider Time { get; init; } = TimeProvider.System;

    public Func<IPEndPoint, IDatagramSocket> OpenSocket { get; init; } = UdpSocket.Bind;

    /// <summary>Called on the thread of a stage that threw, with the stage's name. The exchange cannot go on.</summary>
    public Action<string, Exception> OnFailure { get; init; } =
        (stage, failure) => Environment.FailFast($"ante: the {stage} failed, so the exchange has stopped.", failure);
}
