using Ante.Load.Demo.Tallies;
using Ante.Market.Listing;

namespace Ante.Load.Demo.Casts;

/// <summary>The same chain and crowd in the auto-ex model, with all but the last trader on the wheel.</summary>
internal sealed class OptionsWheelCast : OptionsCast
{
    public OptionsWheelCast(Chain chain)
        : base(new Floor(chain, traders: 4, firms: 2) { Settings = ListOnTheWheel }, switchesAutoEx: true) =>
        Tallies.AddRange(new WheelTally(Schedule.Equity), new RoutingTally());

    public override void Open()
    {
        base.Open();
        foreach (var trader in Floor.Traders[..^1])
        {
            foreach (var name in Scene.Inputs.Keys)
                Members[trader].SignOn(name);
        }
    }

    /// <summary>Classes of every kind get one schedule, so that their shares can be added up and held against it.</summary>
    private static void ListOnTheWheel(ListClassEncoder listing)
    {
        (listing.Model, listing.ImproveTicks, listing.ImproveSize) = (MarketModel.AutoEx, 1, 20);
        foreach (var row in Schedule.Equity.Rows)
        {
            var entry = listing.AddToSchedule();
            (entry.Others, entry.Percent) = row;
        }
    }
}
