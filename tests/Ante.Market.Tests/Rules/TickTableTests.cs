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
            var ticks = Enumerable.Range(1, 200).Select(value => (Price?)new Price(value)).Where(price => table.Check(price!.Value) is null)
                .ToList();
            foreach (var price in Enumerable.Range(0, 100).Select(value => new Price(value)))
            {
                Assert.That(
                    (table.Below(price), table.Above(price)),
                    Is.EqualTo((ticks.LastOrDefault(tick => tick < price), ticks.First(tick => tick > price))));
            }
        }, threads: 1);

    [Test]
    public void A_price_is_on_a_one_band_table_exactly_when_the_tick_divides_it() =>
        Gen.Select(Gen.OneOf(Gen.Int[1, 1000], Gen.Int[1, Price.Max.Value]), Gen.Int[1, Price.Max.Value], Gen.Bool)
            .Sample((tick, value, round) =>
        {
            var price = new Price(round ? value - value % tick : value);
            return new TickTable(new TickBand(default, new(tick))).Has(price) == (price.Value > 0 && price.Value % tick == 0);
        }, iter: 20_000, threads: 1);

    [Test]
    public void There_is_no_tick_above_the_highest_price() => Assert.That(TickTable.Nickel.Above(Price.FromDollars(99_999.90m)), Is.Null);
}
