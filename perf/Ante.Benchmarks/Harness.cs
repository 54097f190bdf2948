using BenchmarkDotNet.Configs;

namespace Ante.Benchmarks;

/// <summary>How BenchmarkDotNet is run.</summary>
internal static class Harness
{
    /// <summary>It builds the whole engine again, which on two cores can outlast its own limit of two minutes.</summary>
    public static IConfig Config => ManualConfig.Create(DefaultConfig.Instance).WithBuildTimeout(TimeSpan.FromMinutes(15));
}
