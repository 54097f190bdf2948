using System.Runtime.InteropServices;

namespace Ante.Reports.Following;

/// <summary>One quarter's contracts in <c>ante</c> classes: the exchange's in each class, and each trader's.</summary>
internal sealed class QuarterVolumes
{
    private readonly Dictionary<KnownClass, Volume> byClass = [];
    private readonly Dictionary<(KnownClass, KnownMember), Volume> byTrader = [];
    private readonly Dictionary<KnownMember, (long Assigned, long Total)> overAllClasses = [];

    public IEnumerable<(KnownClass Class, KnownMember Trader)> Traders => byTrader.Keys;

    public Volume Of(KnownClass optionClass) => byClass.GetValueOrDefault(optionClass);

    public Volume Of(KnownClass optionClass, KnownMember trader) => byTrader.GetValueOrDefault((optionClass, trader));

    public (long Assigned, long Total) Of(KnownMember trader) => overAllClasses.GetValueOrDefault(trader);

    public void Add(Match match)
    {
        var optionClass = match.Trade.Series.Class;
        if (match.IsNullified || match.Trade.Kind == TradeKind.Away || optionClass.Model != MarketModel.Ante)
            return;

        Add(ref CollectionsMarshal.GetValueRefOrAddDefault(byClass, optionClass, out _), match);
        foreach (var part in (ReadOnlySpan<Part?>)[match.Buyer, match.Seller])
        {
            if (part is not { Member: { IsTrader: true } trader } || optionClass.Specialist?.Member == trader)
                continue;

            Add(ref CollectionsMarshal.GetValueRefOrAddDefault(byTrader, (optionClass, trader), out _), match);
            var (assigned, total) = Of(trader);
            overAllClasses[trader] = (assigned + (part.Value.IsAssigned ? match.Size : 0), total + match.Size);
        }
    }

    private static void Add(ref Volume volume, Match match)
    {
        if (match.Trade.IsOpenOutcry)
            volume.OpenOutcry += match.Size;
        else
            volume.Electronic += match.Size;
    }
}
