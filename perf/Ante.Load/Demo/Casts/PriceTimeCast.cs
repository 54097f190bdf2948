using Ante.Load.Demo.Shares;
using Ante.Load.Demo.Tallies;

namespace Ante.Load.Demo.Casts;

/// <summary>Makers who quote one behind another, and firms whose larger orders sweep through them.</summary>
internal sealed class PriceTimeCast : ShareCast
{
    public PriceTimeCast()
        : base(new Stock("ABCD", Price.FromDollars(25)), "model=price-time")
    {
        var makers = new MakerTally();
        Tallies.AddRange(makers, new SweepTally());
        Members[ExchangeOperator.Name] = new Operator(Stock) { Views = Share.Series };
        for (var number = 1; number <= 4; number++)
        {
            Admit(Role.Maker, $"M{number}", new Maker(number, Stock, leastTicks: 1 + number, mostLots: 8));
            makers.Add($"M{number}", sort: null);
        }

        Admit(Role.Firm, "F1", new SweepingFirm(10));
        Admit(Role.Firm, "F2", new SweepingFirm(11));
    }
}
