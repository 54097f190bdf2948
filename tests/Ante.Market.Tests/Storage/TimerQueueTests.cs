using Ante.Codecs;
using Ante.Market.Storage;
using CsCheck;

namespace Ante.Market.Tests.Storage;

public class TimerQueueTests
{
    [Test]
    public void Timers_fire_by_due_time_then_creation_and_cancelled_ones_never() =>
        Gen.Select(Gen.Long[0, 20], Gen.Bool).Array[0, 100].Sample(timers =>
        {
            var queue = new TimerQueue(timers.Length);
            var handles =
                timers.Select((timer, target) => queue.Schedule(new Timestamp(timer.Item1), TimerKind.QuoteAssist, target)).ToList();
            foreach (var handle in handles.Where((_, target) => timers[target].Item2))
                queue.Cancel(handle);

            List<int> fired = [];
            while (queue.NextDue != Timestamp.Never)
                fired.Add(queue.TakeNext().Target);
            Assert.That(
                fired,
                Is.EqualTo(timers.Index().Where(each => !each.Item.Item2).OrderBy(each => each.Item.Item1).Select(each => each.Index)));
        }, threads: 1);
}
