using Ante.Load.Demo.Shares;
using Ante.Load.Demo.Tallies;

namespace Ante.Load.Demo.Casts;

/// <summary>The three sorts of maker, and a firm each for plain orders, Auto-Ex orders and odd lots.</summary>
internal sealed class MontageCast : ShareCast
{
    private static readonly (string Name, MakerSort Sort)[] Makers =
    [
        ("M1", MakerSort.Automatic), ("M2", MakerSort.Automatic), ("X1", MakerSort.Fee), ("E1", MakerSort.Delivery),
        ("E2", MakerSort.Delivery),
    ];

    // The rule's 30 seconds would outlast the demo.
    public MontageCast()
        : base(new Stock("ABCD", Price.FromDollars(25)), "model=montage delivery=500ms")
    {
        var makers = new MakerTally();
        Tallies.AddRange(makers, new DeliveryTally(), new AutoExOrderTally("F2"), new OddLotTally(Book));
        Members[ExchangeOperator.Name] = new Operator(Stock);
        foreach (var (seed, (name, sort)) in Makers.Index())
        {
            var maker = sort == MakerSort.Delivery ? new Ecn(seed, Stock) : new Maker(seed, Stock, leastTicks: 3, mostLots: 8);
            Admit(Role.Maker, name, maker, sort);
            makers.Add(name, sort);
        }

        Admit(Role.Firm, "F1", new MontageFirm(10, isAutoEx: false));
        Admit(Role.Firm, "F2", new MontageFirm(11, isAutoEx: true));
        Admit(Role.Firm, "F3", new OddLotFirm(12));
    }
}
