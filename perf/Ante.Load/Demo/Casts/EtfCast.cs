using Ante.Load.Demo.Shares;
using Ante.Load.Demo.Tallies;
using Ante.Market.Listing;

namespace Ante.Load.Demo.Casts;

/// <summary>A fund in the auto-ex model: its specialist, four traders, all but the last of them on the wheel, and firms.</summary>
internal sealed class EtfCast : ShareCast
{
    private static readonly string[] Traders = ["T1", "T2", "T3", "T4"];

    public EtfCast()
        : base(new Stock("FUND", Price.FromDollars(40)), "model=auto-ex improve-ticks=1 min-spread=0.03 max-spread=0.50")
    {
        Tallies.AddRange(new WheelTally(Schedule.OtherKinds), new RoutingTally());
        Members[ExchangeOperator.Name] = new Operator(Stock) { Views = Share.Series, SwitchesAutoEx = true };
        Admit(Role.Specialist, ChainScript.Specialist, new EtfSpecialist(0, Stock));
        foreach (var (place, name) in Traders.Index())
            Admit(Role.Trader, name, new Maker(1 + place, Stock, leastTicks: 4, mostLots: 15));
        Admit(Role.Firm, "F1", new EtfFirm(10));
        Admit(Role.Firm, "F2", new EtfFirm(11));
        Script.AddRange($"{ChainScript.Specialist} quote {Name} 5000@39.95 5000@40.05", $"{ChainScript.Specialist} open {Name}");
    }

    public override void Open() => Array.ForEach(Traders[..^1], trader => Members[new MemberName(trader)].SignOn(Name));

    public override void Close(Observer observer, Action settle) =>
        new ClosingRotation([Name], [Share.Series], Share.RoundLot).Run(this, Members.Values.OfType<EtfFirm>(), observer, settle);
}
