namespace Ante.Market.Trading;

/// <summary>One side of a quote as it was sent. An absent side has no price and no size.</summary>
internal readonly record struct QuotedSide(Price Price, int Size)
{
    public const int NoPrice = int.MinValue;

    public bool IsAbsent => Price.Value == NoPrice;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RejectReason? Check(ClassSettings settings) =>
        IsAbsent && Size == 0 ? null : settings.CheckQuoteSize(Size) ?? settings.Ticks.Check(Price);
}
