namespace Ante.Market.Tests.Properties;

/// <summary>SplitMix64, because <see cref="Random"/> gives neighbouring seeds related sequences.</summary>
internal sealed class Dice(int seed)
{
    private ulong state = (ulong)seed;

    public int Between(int lowest, int highest) => lowest + (int)(Next() % (ulong)(highest - lowest + 1));

    public bool Chance(int percent) => Between(1, 100) <= percent;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    public T Weighted<T>(params (int Weight, T Choice)[] choices) =>
        Pick<T>([.. choices.SelectMany(c => Enumerable.Repeat(c.Choice, c.Weight))]);

    private ulong Next()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
