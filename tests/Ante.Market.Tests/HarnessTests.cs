using Ante.Benchmarks;
using BenchmarkDotNet.Configs;

namespace Ante.Market.Tests;

public class HarnessTests
{
    [Test]
    public void A_slow_build_is_still_awaited_once_the_flags_are_merged_in() => Assert.That(
        ManualConfig.Union(Harness.Config, ManualConfig.CreateEmpty()).BuildTimeout, Is.GreaterThan(TimeSpan.FromMinutes(10)));
}
