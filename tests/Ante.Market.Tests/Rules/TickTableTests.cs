using Ante.Codecs;
using Ante.Market.Listing;
using CsCheck;

namespace Ante.Market.Tests.Rules;

public class TickTableTests
{
    [Test]
    public void Above_and_below_find_the_nearest_tick_even_where_a_band_starts_off_its_ticks() =>
        Gen.Select(Gen.Int[1, 9], Gen.Int[1, 40], Gen.Int[1, 9], Gen.Int[1, 40], Gen.Int[1, 9]).Sample((first, from, second, gap, third) =>
        {
            var table = new TickTable(new(default, new(first)), new(new(from), new(second)), new(new(from + gap), new(third)));
            var ticks = Enumerable.Range(1, 200).Select(value => (Price?)new Price(value)).Where(price => table.Check(price!.Value) is null).ToList();
            foreach (var price in Enumerable.Range(0, 100).Select(value => new Price(value)))
                Assert.That((table.Below(price), table.Above(price)), Is.EqualTo((ticks.LastOrDefault(tick => tick < price), ticks.First(tick => tick > price))));
        }, threads: 1);

    [Test]
    public void There_is_no_tick_above_the_highest_price() => Assert.That(TickTable.Nickel.Above(Price.FromDollars(99_999.90m)), Is.Null);
}
