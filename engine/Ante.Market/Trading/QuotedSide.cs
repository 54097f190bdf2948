using System.Runtime.CompilerServices;

namespace Ante.Market.Trading;

/// <summary>One side of a quote as it was sent. An absent side has no price and no size.</summary>
internal readonly record struct QuotedSide(Price Price, int Size)
{
    private const int NoPrice = int.MinValue;

    public bool IsAbsent => Price.Value == NoPrice;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static QuotedSide Of(Price? price, int size) => new(price ?? new Price(NoPrice), size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RankOn(Side side) => IsAbsent ? 0 : side.RankOf(Price);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSound(ClassSettings settings) =>
        IsAbsent ? Size == 0 : Size >= settings.MinQuote && Size <= Schema.MaxSize && settings.Ticks.Has(Price);

    public RejectReason? Check(ClassSettings settings) =>
        IsSound(settings) ? null : settings.CheckQuoteSize(Size) ?? settings.Ticks.Check(Price);
}
