namespace Ante.Market.Calendar;

internal static class Nanoseconds
{
    public const long Millisecond = 1_000_000;
    public const long Second = 1000 * Millisecond;
    public const long Minute = 60 * Second;
    public const long Hour = 60 * Minute;

    public static long In(TimeSpan span) => span.Ticks * TimeSpan.NanosecondsPerTick;
}
