namespace Ante.Market.Trading;

internal static class TradeKinds
{
    public static bool IsOpenOutcry(this TradeKind kind) =>
        kind is TradeKind.Crowd or TradeKind.Complex or TradeKind.Facilitation or TradeKind.Solicited;
}
