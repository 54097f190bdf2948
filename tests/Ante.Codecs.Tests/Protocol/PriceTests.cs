using System.Globalization;
using CsCheck;

namespace Ante.Codecs.Tests.Protocol;

internal sealed class PriceTests
{
    [TestCase(0, "0.00")]
    [TestCase(1, "0.0001")]
    [TestCase(20_500, "2.05")]
    [TestCase(20_550, "2.055")]
    [TestCase(999_999_900, "99999.99")]
    [TestCase(int.MinValue, "-214748.3648")]
    public void A_price_prints_two_decimals_or_as_many_as_it_needs(int value, string text) =>
        Assert.That(new Price(value).ToString(), Is.EqualTo(text));

    [Test]
    public void Every_price_in_range_comes_back_from_its_dollars() => Gen.Int[0, Price.Max.Value].Sample(value =>
        Assert.That(Price.FromDollars(new Price(value).Dollars).Value, Is.EqualTo(value)));

    [TestCase("-0.0001")]
    [TestCase("0.00005")]
    [TestCase("99999.9901")]
    [TestCase("79228162514264337593543950335")]
    public void Dollars_out_of_range_or_too_fine_are_refused(string text)
    {
        var dollars = decimal.Parse(text, CultureInfo.InvariantCulture);

        Assert.That(Price.TryFromDollars(dollars, out _), Is.False);
        Assert.That(() => Price.FromDollars(dollars), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void Prices_compare_as_numbers_and_higher_is_better_only_for_a_bid()
    {
        var values = Gen.OneOf(Gen.Int, Gen.Const(int.MinValue), Gen.Const(int.MaxValue));
        Gen.Select(values, values).Sample((a, b) =>
        {
            var (x, y) = (new Price(a), new Price(b));
            Assert.That((x < y, x <= y, x > y, x >= y), Is.EqualTo((a < b, a <= b, a > b, a >= b)));
            Assert.That(x.CompareTo(y), Is.EqualTo(a.CompareTo(b)));
            Assert.That((x.IsBetterThan(y, Side.Buy), x.IsBetterThan(y, Side.Sell)), Is.EqualTo((a > b, a < b)));
        });
    }

    [Test]
    public void Each_side_is_the_others_opposite() =>
        Assert.That((Side.Buy.Opposite(), Side.Sell.Opposite()), Is.EqualTo((Side.Sell, Side.Buy)));

    [TestCase(20_500, 20, "20@2.05")]
    [TestCase(0, 0, "-")]
    public void A_level_prints_as_in_a_transcript(int price, long size, string text) =>
        Assert.That(new Level(new Price(price), size).ToString(), Is.EqualTo(text));
}
