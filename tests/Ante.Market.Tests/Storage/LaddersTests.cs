using Ante.Market.Storage;
using CsCheck;

namespace Ante.Market.Tests.Storage;

public class LaddersTests
{
    [Test]
    public void Two_ladders_in_one_pool_each_stay_sorted_as_keys_come_and_go() =>
        Gen.Select(Gen.Int[0, 1], Gen.OneOf(Gen.Long[0, 40], Gen.Long[0, 1L << 38])).Array[1, 200].Sample(steps =>
        {
            var (pool, ladders) = (new Ladders<long>(200), new Ladder[2]);
            SortedSet<long>[] expected = [[], []];
            foreach (var (which, key) in steps)
            {
                var rung = pool.FindOrAdd(ref ladders[which], key);
                Assert.That(pool[rung], Is.EqualTo(expected[which].Contains(key) ? key + 1 : 0));
                pool[rung] = key + 1;
                if (!expected[which].Add(key) && expected[which].Remove(key))
                    pool.Remove(ref ladders[which], rung);

                List<long> keys = [];
                for (rung = ladders[which].Top; rung != 0; rung = pool.Below(rung))
                    keys.Add(pool.KeyOf(rung));
                Assert.That(keys.SequenceEqual(expected[which].Reverse()));
            }
        }, threads: 1);
}
