using System.Numerics;

namespace Ante.Market.Listing;

/// <summary>From this price up to the next band's, prices are multiples of the tick.</summary>
internal readonly record struct TickBand(Price From, Price Tick);

/// <summary>The prices at which a class trades.</summary>
internal sealed class TickTable(params TickBand[] bands)
{
    public const int MaxBands = 16;

    // Every order's price is checked, and nearly every table has one band or two. For those, a price is a multiple of the tick
    // exactly when its product with this reciprocal wraps to less than the reciprocal, which is far quicker than dividing.
    private readonly ulong lowerReciprocal = Reciprocal(bands[0].Tick);
    private readonly ulong upperReciprocal = Reciprocal(bands[^1].Tick);
    private readonly int upperBand = bands[^1].From.Value;
    private readonly bool hasManyBands = bands.Length > 2;

    public static TickTable Nickel { get; } = new(new(default, new(500)), new(new(30_000), new(1000)));

    public static TickTable Penny { get; } = new(new(default, new(100)), new(new(30_000), new(500)));

    public ReadOnlySpan<TickBand> Bands => bands;

    /// <summary>No two of its prices, nor one of them and a market order's, differ only in this many low bits.</summary>
    public int SpareBits { get; } =
        Math.Min(16, int.Log2(bands.Aggregate(0, (common, band) => (int)BigInteger.GreatestCommonDivisor(common, band.Tick.Value))));

    public static TickTable Of(in ClassListedDecoder listed)
    {
        List<TickBand> bands = [];
        foreach (var band in listed.Ticks)
            bands.Add(new TickBand(band.From, band.Tick));
        return new TickTable([.. bands]);
    }

    /// <summary>As they were sent, which may be none, or no sound table.</summary>
    public static TickBand[] BandsIn(in ListClassDecoder listing)
    {
        List<TickBand> bands = [];
        foreach (var band in listing.Ticks)
            bands.Add(new TickBand(band.From, band.Tick));
        return [.. bands];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Price price)
    {
        if (!IsInRange(price))
            return false;
        if (hasManyBands)
            return price.Value % bands[BandOf(price.Value)].Tick.Value == 0;

        var reciprocal = price.Value < upperBand ? lowerReciprocal : upperReciprocal;
        return (ulong)price.Value * reciprocal <= reciprocal - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Check(Price price) => Has(price) ? null : IsInRange(price) ? RejectReason.OffTick : RejectReason.BadPrice;

    /// <summary>The lowest tick price above any price, or null past the top.</summary>
    public Price? Above(Price price)
    {
        var band = BandOf(price.Value + 1);
        var tick = bands[band].Tick.Value;
        var above = new Price((price.Value / tick + 1) * tick);
        if (band + 1 < bands.Length && above >= bands[band + 1].From)
            return Above(new Price(bands[band + 1].From.Value - 1));
        return above <= Price.Max ? above : null;
    }

    /// <summary>The highest tick price below any price, or null if that would be zero.</summary>
    public Price? Below(Price price)
    {
        var (from, tick) = bands[BandOf(price.Value - 1)];
        var below = new Price((price.Value - 1) / tick.Value * tick.Value);
        if (below < from && from != default)
            return Below(from);
        return below.Value > 0 ? below : null;
    }

    /// <summary>The price that many ticks worse for a side, or null if there is none.</summary>
    public Price? Worse(Price price, Side side, int ticks = 1)
    {
        Price? worse = price;
        for (; ticks > 0 && worse is { } from; ticks--)
            worse = side == Side.Buy ? Below(from) : Above(from);
        return worse;
    }

    public Price? Better(Price price, Side side, int ticks) => Worse(price, side.Opposite(), ticks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInRange(Price price) => price.Value > 0 && price <= Price.Max;

    private static ulong Reciprocal(Price tick) => ulong.MaxValue / (uint)tick.Value + 1;

    private int BandOf(int price)
    {
        var band = bands.Length - 1;
        while (band > 0 && price < bands[band].From.Value)
            band--;
        return band;
    }
}
