using Ante.AutoQuote.Quoting;
using Ante.Market.Listing;
using CsCheck;

namespace Ante.AutoQuote.Tests;

public class TwoPricesTests
{
    [TestCase(2.10, 0.20, "2.00 2.20")]
    [TestCase(2.0999999999, 0.20, "2.00 2.20")]
    [TestCase(2.11, 0.20, "2.00 2.25")]
    [TestCase(2.96, 0.10, "2.90 3.10")]
    [TestCase(0.10, 0.10, "0.05 0.15")]
    [TestCase(0.09, 0.10, "- 0.15")]
    [TestCase(0, 0.0001, "- 0.05")]
    [TestCase(99_999.99, 0.01, "99999.80 99999.90")]
    public void A_quote_is_half_the_width_each_way_and_then_outward_to_the_ticks(double value, double width, string expected)
    {
        var (bid, offer) = TwoPrices.Around(value, width, TickTable.Nickel);
        Assert.That($"{bid?.ToString() ?? "-"} {offer}", Is.EqualTo(expected));
    }

    [Test]
    public void A_quote_is_on_the_ticks_around_the_value_and_at_least_as_wide_as_asked() =>
        Gen.Select(Gen.OneOf(Gen.Int[0, 50_000], Gen.Int[0, 900_000_000]), Gen.Int[1, 20_000]).Sample((value, width) =>
            TwoPrices.Around(value / 1e4, width / 1e4, TickTable.Penny) is var (bid, offer)
            && TickTable.Penny.Has(offer) && offer.Value > value
            && (bid is not { } price || (TickTable.Penny.Has(price) && price.Value < value && offer.Value - price.Value >= width)));
}
