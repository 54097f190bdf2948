using System.Security.Cryptography;

namespace Ante.Aeron;

internal sealed record ReceiverOptions
{
    public required int StreamId { get; init; }

    public int MaxImages { get; init; } = 1024;

    /// <summary>How many images one host may have that are not yet kept.</summary>
    public int MaxPendingPerAddress { get; init; } = 64;

    public int MaxMessageLength { get; init; } = 8192;

    /// <summary>How far a sender may run ahead of the handler, and so the largest MTU that is admitted.</summary>
    public int WindowLength { get; init; } = 128 * 1024;

    /// <summary>An image ends unless <see cref="IImage.Keep"/> is called this soon after it opens.</summary>
    public TimeSpan KeepWithin { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>An image ends after this long without data or a heartbeat.</summary>
    public TimeSpan ImageTimeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Its application has a sender on a port that peers know, so it can answer by response channels.</summary>
    public bool OffersResponses { get; init; }

    /// <summary>The source of the receiver's id and of its cookies' key.</summary>
    public Action<Span<byte>> FillRandom { get; init; } = RandomNumberGenerator.Fill;

    public void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxImages);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxPendingPerAddress);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxMessageLength);
        ArgumentOutOfRangeException.ThrowIfLessThan(WindowLength, 2 * DataHeader.Size);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(WindowLength, 1 << 29);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(KeepWithin, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(ImageTimeout, TimeSpan.Zero);
    }
}
