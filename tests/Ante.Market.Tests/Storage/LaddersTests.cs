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

    [Test]
    public void The_first_ranking_rung_from_any_key_is_found_as_keys_come_go_and_are_ranked_anew() =>
        Gen.Select(Gen.Long[0, 70], Gen.Long[0, 1_000_000], Gen.Long[0, 80]).Array[1, 200].Sample(steps =>
        {
            var (pool, ladder, expected) = (new Ladders<long>(200), default(Ladder), new Dictionary<long, long>());
            foreach (var (key, rank, leastKey) in steps)
            {
                var rung = pool.FindOrAdd(ref ladder, key);
                pool[rung] = expected[key] = rank;
                if (rank % 3 == 0 && expected.Remove(key))
                    pool.Remove(ref ladder, rung);
                pool.Rerank(ladder, key, default(ByValue));

                var first = pool.FirstFrom(ladder, leastKey, default(ByValue));
                Assert.That(
                    first == 0 ? null : (long?)pool[first],
                    Is.EqualTo(expected.Where(each => each.Key >= leastKey).Min(each => (long?)each.Value)));
            }
        }, threads: 1);

    private readonly struct ByValue : IRanking<long>
    {
        public long Of(in long value) => value;
    }
}
