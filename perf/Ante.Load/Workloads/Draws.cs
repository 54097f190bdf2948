using System.Globalization;

namespace Ante.Load.Workloads;

/// <summary>
/// The random parts of <see cref="MixedWorkload"/>'s commands: from so few values that they meet, and now and then wrong.
/// </summary>
internal sealed class Draws(int seed) : Random(seed)
{
    private const int BusySeries = 4;
    private const int UnknownSeries = 99;
    private const int IdsPerMember = 64;

    // Made beforehand, since making an id from text allocates until the runtime has optimised that code.
    private static readonly OrderId[] Ids =
        [.. Enumerable.Range(0, IdsPerMember).Select(id => new OrderId(id.ToString(CultureInfo.InvariantCulture)))];

    public static Price Nickels(int count) => new(500 * count);

    public MemberId Anyone(int first, int end) => new((ushort)Next(first, end));

    /// <summary>Mostly the first few, and sometimes those of <see cref="ModelWorkload"/>.</summary>
    public SeriesId AnySeries() => new(Next(200) switch { 0 => UnknownSeries, < 20 => Next(6, 9), _ => Next(BusySeries) });

    public int AnySize() => Next(100) == 0 ? 0 : Next(4) == 0 ? Next(1, 150) : Next(10, 30);

    public Price AnyPrice() => Next(100) == 0 ? new Price(20_001) : Nickels(Next(36, 46));

    public Side AnySide() => Next(2) == 0 ? Side.Buy : Side.Sell;

    public OrderId AnyId() => Ids[Next(Ids.Length)];

    /// <summary>1, but for once in so many times.</summary>
    public byte MostlyOn(int times) => (byte)(Next(times) == 0 ? 0 : 1);
}
