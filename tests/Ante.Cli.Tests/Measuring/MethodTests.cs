using Ante.Load.Capacity;
using Ante.Load.Latency;
using Ante.Load.Measuring;

namespace Ante.Cli.Tests.Measuring;

public class MethodTests
{
    [Test]
    public void A_steady_timetable_spaces_its_messages_evenly()
    {
        var timetable = new Timetable(StartNs: 5, PerSecond: 4000, Seconds: 2);
        Assert.That((timetable.Count, timetable.DueNs(1), timetable.DueNs(7999)), Is.EqualTo((8000, 250_005, 1_999_750_005)));
    }

    [Test]
    public void Bursts_keep_the_mean_rate_and_crowd_each_tenth_of_a_second_into_its_start()
    {
        var timetable = new Timetable(StartNs: 0, PerSecond: 1000, Seconds: 1, Burst: 10);
        var dueMs = Enumerable.Range(0, 1000).Select(number => timetable.DueNs(number) / 1_000_000).ToList();
        Assert.That(dueMs, Is.Ordered);
        Assert.That(dueMs.CountBy(ms => ms / 100).Select(tenth => tenth.Value), Is.EqualTo(Enumerable.Repeat(100, 10)));
        Assert.That(dueMs.Max(ms => ms % 100), Is.EqualTo(9));
    }

    [Test]
    public void A_stall_counts_against_every_message_that_was_due_during_it()
    {
        var histogram = Percentiles.NewHistogram();
        Assert.That(new StallsOnce().Measure(perSecond: 1000, seconds: 0.2, histogram, CancellationToken.None), Is.Zero);
        Assert.That(histogram.TotalCount, Is.EqualTo(200));

        // Timed from when each was sent, only one would be slow. A slow machine can only make more so.
        Assert.That(histogram.GetValueAtPercentile(80), Is.GreaterThan(50_000_000));
    }

    [TestCase(1_000_000, 900_000)]
    [TestCase(1_000_000, 1_400_000)]
    [TestCase(1_000_000, 20_000)]
    public void The_search_ends_within_four_percent_of_the_highest_rate_that_holds(long ceiling, long highest)
    {
        var trials = RateSearch.Run(ceiling, rate => TrialAt(rate, holds: rate <= highest));
        Assert.That(trials.Where(trial => trial.Holds).Max(trial => trial.Offered), Is.InRange(0.96 * highest, highest));
    }

    [Test]
    public void One_miss_at_each_rate_does_not_lower_the_result()
    {
        var tried = new HashSet<long>();
        var trials = RateSearch.Run(1000, rate => TrialAt(rate, holds: !tried.Add(rate) && rate <= 800));
        Assert.That(trials.Where(trial => trial.Holds).Max(trial => trial.Offered), Is.InRange(768, 800));
    }

    [Test]
    public void The_search_ends_when_nothing_holds_and_at_once_when_a_quote_is_lost()
    {
        Assert.That(RateSearch.Run(1_000_000, rate => TrialAt(rate, holds: false)), Has.Count.InRange(2, 20));
        Assert.That(RateSearch.Run(1_000_000, rate => TrialAt(rate, holds: false) with { Lost = 1 }), Has.Count.EqualTo(1));
    }

    [Test]
    public void The_proposed_limits_follow_the_documented_rule() => Assert.That(
        ProposedLimits.For(budget: 4_050_000, ceiling: 8_000_000, p99LimitUs: 10_000, new(9, 0, true, Burst: 1), largestClassShare: 0.1),
        Is.EqualTo([
            "quote-budget venue 4000000 burst=40000", "quote-budget class 2000000 burst=40000", "quote-budget member 800000 burst=40000"]));

    [Test]
    public void For_quotes_in_bursts_a_proposed_bucket_holds_a_whole_burst() => Assert.That(
        ProposedLimits.For(budget: 1_000_000, ceiling: 8_000_000, p99LimitUs: 10_000, new(9, 0, true, Burst: 10), largestClassShare: 1)[0],
        Is.EqualTo("quote-budget venue 1000000 burst=100000"));

    [TestCase(8, 9, 0, null)]
    [TestCase(8, 9, 3, "it lost 3 datagrams")]
    [TestCase(2000, 7, 0, "its p50 went from 2,000.0 to 7.0 µs, so the machine was not steady")]
    [TestCase(2779, 2603, 0, "its p50 was over 500 µs, so it had no core of its own")]
    public void A_floor_that_loses_drifts_or_starves_is_no_yardstick(double beforeUs, double afterUs, long lost, string? fault) =>
        Assert.That(FloorHalf.FaultOf(new(beforeUs, 0), new(afterUs, lost)), Is.EqualTo(fault));

    [TestCase(2, 4, 46, false)]
    [TestCase(2, 25, 25, true)]
    [TestCase(1, 1, 24, false)]
    [TestCase(64, 1400, 200, false)]
    [TestCase(64, 0, 0, false)]
    public void A_machine_is_busy_when_it_has_fewer_idle_cores_than_a_run_needs(int cores, int used, int idle, bool isBusy)
    {
        string[] Reading(int user, int rest) => [$"cpu  {user} 0 5 {rest} 0 0 0 0 0 0", .. Enumerable.Repeat("cpu0 0", cores), "intr 1"];
        Assert.That(OtherWork.LeavesTooLittle(Reading(100, 900), Reading(100 + used, 900 + idle)), Is.EqualTo(isBusy));
    }

    private static Trial TrialAt(long rate, bool holds) =>
        new(rate, rate, 0, 0, 0, 0, 0, Percentiles.Of(Percentiles.NewHistogram()), [], null, holds ? null : "p99 over the limit");

    private sealed class StallsOnce : RoundTrips
    {
        protected override bool TrySend(long number)
        {
            if (number == 0) Thread.Sleep(100);
            Answered(number);
            return true;
        }

        protected override void Poll()
        {
        }
    }
}
