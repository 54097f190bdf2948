using System.Numerics;

namespace Ante.Client;

/// <summary>Some of a venue's partitions, by their places in its file.</summary>
internal readonly record struct Places(int Bits)
{
    public bool IsEmpty => Bits == 0;

    public int Count => BitOperations.PopCount((uint)Bits);

    public int First => BitOperations.TrailingZeroCount(Bits);

    public static Places operator |(Places one, Places other) => new(one.Bits | other.Bits);

    public static Places Only(int place) => new(1 << place);

    public static Places All(int count) => new((1 << count) - 1);

    public bool Has(int place) => (Bits & (1 << place)) != 0;

    public Places With(int place) => this | Only(place);

    public Places Without(int place) => new(Bits & ~(1 << place));
}
