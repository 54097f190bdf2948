using CsCheck;

namespace Ante.Codecs.Tests.Protocol;

internal sealed class TimeTests
{
    [Test]
    public void A_timestamp_counts_nanoseconds_from_1970_in_UTC()
    {
        var inNewYork = new DateTimeOffset(2029, 1, 2, 9, 30, 0, TimeSpan.FromHours(-5));

        Assert.That(Timestamp.From(inNewYork).Value, Is.EqualTo(1_862_058_600_000_000_000));
        Assert.That(Timestamp.From(inNewYork).ToDateTimeOffset(), Is.EqualTo(inNewYork));
    }

    [TestCase(0, "1970-01-01T00:00:00.0000000+00:00")]
    [TestCase(long.MaxValue, "2262-04-11T23:47:16.8547758+00:00")]
    [TestCase(long.MinValue, "1677-09-21T00:12:43.1452242+00:00")]
    public void Any_timestamp_prints(long value, string text) => Assert.That(new Timestamp(value).ToString(), Is.EqualTo(text));

    [Test]
    public void Subtracting_gives_back_the_span_that_was_added() =>
        Gen.Select(Gen.Long[0, long.MaxValue / 2], Gen.Long[-TimeSpan.TicksPerDay, TimeSpan.TicksPerDay]).Sample((start, ticks) =>
            Assert.That(new Timestamp(start) + new TimeSpan(ticks) - new Timestamp(start), Is.EqualTo(new TimeSpan(ticks))));

    [Test]
    public void Timestamps_compare_as_numbers() => Gen.Select(Gen.Long[-3, 3], Gen.Long[-3, 3]).Sample((a, b) =>
    {
        var (x, y) = (new Timestamp(a), new Timestamp(b));
        Assert.That((x < y, x <= y, x > y, x >= y, x.CompareTo(y)), Is.EqualTo((a < b, a <= b, a > b, a >= b, a.CompareTo(b))));
    });

    [TestCase(-1, "1969-12-31")]
    [TestCase(0, "1970-01-01")]
    [TestCase(21_551, "2029-01-02")]
    public void A_day_counts_from_1970(int value, string text)
    {
        Assert.That(new Day(value).ToString(), Is.EqualTo(text));
        Assert.That(Day.From(new Day(value).ToDateOnly()).Value, Is.EqualTo(value));
    }
}
