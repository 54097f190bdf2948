using System.Globalization;

namespace Ante.Codecs;

public readonly partial record struct Timestamp : IComparable<Timestamp>
{
    /// <summary>Later than every other time.</summary>
    public static Timestamp Never => new(long.MaxValue);

    public static bool operator <(Timestamp left, Timestamp right) => left.Value < right.Value;

    public static bool operator >(Timestamp left, Timestamp right) => left.Value > right.Value;

    public static bool operator <=(Timestamp left, Timestamp right) => left.Value <= right.Value;

    public static bool operator >=(Timestamp left, Timestamp right) => left.Value >= right.Value;

    public static Timestamp operator +(Timestamp time, TimeSpan span) => time.AddNanoseconds(span.Ticks * TimeSpan.NanosecondsPerTick);

    public static TimeSpan operator -(Timestamp later, Timestamp earlier) =>
        new((later.Value - earlier.Value) / TimeSpan.NanosecondsPerTick);

    public static Timestamp From(DateTimeOffset time) => default(Timestamp) + (time - DateTimeOffset.UnixEpoch);

    internal static Timestamp Later(Timestamp one, Timestamp other) => one > other ? one : other;

    public Timestamp AddNanoseconds(long nanoseconds) => new(Value + nanoseconds);

    /// <summary>In UTC, cut to 100 nanoseconds.</summary>
    public DateTimeOffset ToDateTimeOffset() => DateTimeOffset.UnixEpoch + (this - default(Timestamp));

    public int CompareTo(Timestamp other) => Value.CompareTo(other.Value);

    public override string ToString() => ToDateTimeOffset().ToString("O", CultureInfo.InvariantCulture);
}
