using System.Runtime.CompilerServices;

namespace Ante.Market.Listing;

/// <summary>From this price up to the next band's, prices are multiples of the tick.</summary>
internal readonly record struct TickBand(Price From, Price Tick);

/// <summary>The prices at which a class trades.</summary>
internal sealed class TickTable(params TickBand[] bands)
{
    public const int MaxBands = 16;

    public static TickTable Nickel { get; } = new(new(default, new(500)), new(new(30_000), new(1000)));

    public static TickTable Penny { get; } = new(new(default, new(100)), new(new(30_000), new(500)));

    public ReadOnlySpan<TickBand> Bands => bands;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Check(Price price)
    {
        if (price.Value <= 0 || price > Price.Max)
            return RejectReason.BadPrice;
        return (uint)price.Value % (uint)bands[BandOf(price.Value)].Tick.Value == 0 ? null : RejectReason.OffTick;
    }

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
    private int BandOf(int price)
    {
        // Counted and not searched: series fall on both sides of a boundary at random, which a branch would mispredict.
        var band = 0;
        for (var next = 1; next < bands.Length; next++)
            band += price >= bands[next].From.Value ? 1 : 0;
        return band;
    }
}
