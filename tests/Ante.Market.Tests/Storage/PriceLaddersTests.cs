using Ante.Market.Storage;
using CsCheck;

namespace Ante.Market.Tests.Storage;

public class PriceLaddersTests
{
    private const int MostSteps = 300;

    // Crowded pages, lone prices, and pages that are 4,096 apart and so share a hint.
    private static readonly Gen<int> Place = Gen.OneOf(
        Gen.Int[0, 3],
        Gen.Int[28, 70],
        Gen.Int[0, 3].Select(far => far * 32 * 4096),
        Gen.Int[0, (1 << 23) - 1]);

    [Test]
    public void Ladders_in_one_pool_each_read_like_a_sorted_dictionary_as_ranks_come_and_go() =>
        Gen.Select(Gen.Int[0, 7], Gen.Select(Gen.Int[0, 2], Place, Gen.Bool).Array[1, MostSteps]).Sample((shift, steps) =>
        {
            // The first two ids share their hints too.
            PriceLadder[] ladders = [new(1, shift), new(4097, shift), new(2, 0)];
            SortedDictionary<int, (int Item, PricePlace Place)>[] expected = [[], [], []];
            var pool = new PriceLadders(MostSteps);
            foreach (var (index, (which, place, leaves)) in steps.Index())
            {
                ref var ladder = ref ladders[which];
                var rank = (place << ladder.Shift) | (place % (1 << ladder.Shift));
                if (leaves && expected[which].Remove(rank, out var held))
                {
                    pool.ItemAt(held.Place) = 0;
                    if (pool.VacateIf(true, held.Place)) pool.Drop(ref ladder, held.Place.Page);
                }
                else
                {
                    ref var item = ref pool.Occupy(ref ladder, rank, out var found);
                    Assert.That(item, Is.EqualTo(expected[which].GetValueOrDefault(rank).Item));
                    expected[which][rank] = (item = index + 1, found);
                    Assert.That((pool.VacateIf(false, found), pool.Glance(ladder, rank)), Is.EqualTo((false, index + 1)));
                }
                Assert.That(ladders.Zip(expected).All(each => ReadsLike(pool, each.First, each.Second)));
            }
        }, threads: 1);

    [Test]
    public void An_emptied_page_goes_back_to_the_pool()
    {
        var (pool, ladder) = (new PriceLadders(2), new PriceLadder(1, 0));
        for (var rank = 0; rank < 100_000; rank += 1000)
        {
            pool.Occupy(ref ladder, rank, out var place) = 7;
            Assert.That(pool.VacateIf(true, place));
            Assert.That(pool.Drop(ref ladder, place.Page).ToArray().Where(item => item != 0), Is.EqualTo([7]));
            Assert.That(pool.Highest(ladder), Is.Zero);
        }
    }

    private static bool ReadsLike(PriceLadders pool, PriceLadder ladder, SortedDictionary<int, (int Item, PricePlace Place)> expected)
    {
        var below = 0;
        foreach (var (rank, (item, place)) in expected)
        {
            if (pool.ItemAt(place) != item || pool.Below(place) != below) return false;
            below = item;
        }
        return pool.Highest(ladder) == below;
    }
}
