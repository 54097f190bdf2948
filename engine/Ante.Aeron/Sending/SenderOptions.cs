using System.Security.Cryptography;

namespace Ante.Aeron;

internal sealed record SenderOptions
{
    public int MaxPublications { get; init; } = 1024;

    /// <summary>
    /// The bytes that one publication can hold, unsent or not yet reported consumed. It is also the term length, so it is a
    /// power of two from 64 KiB to 1 GiB, and a message may be an eighth of it.
    /// </summary>
    public int BufferLength { get; init; } = 4 * 1024 * 1024;

    public int Mtu { get; init; } = 1408;

    /// <summary>How often to look for SMs and NAKs. Each look is a system call, behind which a message may have to wait.</summary>
    public TimeSpan FeedbackInterval { get; init; }

    /// <summary>Hand the socket whole runs of datagrams of one length, which it may be able to send in one call.</summary>
    public bool SendsRuns { get; init; }

    /// <summary>How long SETUPs go to an address that does not answer.</summary>
    public TimeSpan ConnectTimeout { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>A publication is disconnected after this long without an SM.</summary>
    public TimeSpan StatusTimeout { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>How long a closed publication may take to drain and to hear that its receiver has everything.</summary>
    public TimeSpan Linger { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>The source of session ids and initial term ids, which someone off the path must not be able to guess.</summary>
    public Action<Span<byte>> FillRandom { get; init; } = RandomNumberGenerator.Fill;

    public void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxPublications);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(ConnectTimeout, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(StatusTimeout, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(Linger, TimeSpan.Zero);
        if (!Terms.IsLegalLength(BufferLength))
            throw new ArgumentOutOfRangeException(nameof(BufferLength), "It must be a power of two from 64 KiB to 1 GiB.");
        if (!SetupFrame.IsLegalMtu(Mtu))
            throw new ArgumentOutOfRangeException(nameof(Mtu), "It must be a multiple of 32 from 64 to 65,504.");
    }
}
