using Ante.Codecs;
using Ante.Market.Allocation;
using CsCheck;

namespace Ante.Market.Tests.Rules;

public class SharesTests
{
    [Test]
    public void Shares_add_up_pass_no_size_and_differ_by_at_most_one_for_equal_sizes([Values] Sharing method) =>
        Gen.Select(Gen.OneOf(Gen.Long[1, 12], Gen.Long[1, 2_000_000_000_000]).Array[1, 30], Gen.Double[0, 1.1]).Sample((sizes, part) =>
        {
            var (quantity, shares) = ((long)(part * sizes.Sum()), new long[sizes.Length]);
            var shared = Shares.Share(quantity, sizes, method, shares);
            Assert.That((shared, shares.Sum()), Is.EqualTo((Math.Min(quantity, sizes.Sum()), shared)));
            Assert.That(shares.Zip(sizes).All(each => each.First >= 0 && each.First <= each.Second));
            Assert.That(shares.Zip(sizes).GroupBy(each => each.Second, each => each.First).All(equals => equals.Max() - equals.Min() <= 1));
        }, iter: 1000, threads: 1);

    [Test]
    public void Products_beyond_64_bits_are_exact()
    {
        var shares = new long[2];
        Shares.Share(1_000_000_000_001, [1_500_000_000_000, 500_000_000_000], Sharing.Blend, shares);
        Assert.That(shares, Is.EqualTo(new[] { 625_000_000_001, 375_000_000_000 }));
    }
}
