namespace Ante.Aeron;

/// <summary>The intervals that both ends of a stream rely on. They are the stock driver's defaults.</summary>
internal static class Timing
{
    public const long MillisecondNs = 1_000_000;
    public const long SecondNs = 1000 * MillisecondNs;

    public const long SetupIntervalNs = 100 * MillisecondNs;
    public const long HeartbeatIntervalNs = 100 * MillisecondNs;
    public const long StatusIntervalNs = 200 * MillisecondNs;
    public const long SetupRequestIntervalNs = SecondNs;
    public const long ResendHoldOffNs = 10 * MillisecondNs;

    /// <summary>How long either end repeats its last word (ERR, revoke or "leaving") in case it was lost.</summary>
    public const long FarewellNs = SecondNs;

    /// <summary>
    /// A <see cref="SenderOptions.FeedbackInterval"/> that delays one message in two hundred, and a resend by next to nothing.
    /// </summary>
    public static TimeSpan SparingFeedback { get; } = TimeSpan.FromMicroseconds(200);

    public static long ToNs(this TimeSpan span) => span.Ticks * TimeSpan.NanosecondsPerTick;
}
