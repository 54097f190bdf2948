using System.Diagnostics;
using Ante.Client;
using Ante.Load.Demo;
using Ante.Load.Demo.Tallies;
using Ante.Scripts;

namespace Ante.Cli.Views;

/// <summary>Tells what sets a model apart as it happens. There is more than anyone can read, so each topic gets a line a second.</summary>
internal static class HappeningWords
{
    public static void Follow(DemoMarket demo, Action<string> write)
    {
        var lastTold = new Dictionary<string, long>();
        void Tell(Happening happening)
        {
            var ((topic, details), second) = (Of(happening, demo.Market), (long)demo.Elapsed.TotalSeconds);
            if (lastTold.GetValueOrDefault(topic, -1) < second)
                write($"{DemoWords.Time(demo.Observer.Time)} {topic}: {details}");
            lastTold[topic] = second;
        }

        demo.Cast.Tallies.ForEach(tally => tally.Happened += Tell);
    }

    private static (string Topic, string Details) Of(Happening happening, MarketView market) => happening switch
    {
        WheelTurned turn => (turn.Improvement > 0 ? $"wheel, improved by {turn.Improvement:0.00##}" : "wheel", Of(turn, market)),
        Routed order =>
            ($"to the specialist ({order.Reason.Word()})", $"{order.Owner}'s {order.Size} {DemoWords.Series(market[order.Series])}"),
        AutoExSwitched { IsOn: true } => ("auto-ex on", "the wheel takes orders again"),
        AutoExSwitched => ("auto-ex off", "the wheel takes no orders"),
        Swept sweep => (
            "sweep",
            $"{sweep.Member} {sweep.Side.Word()}s {string.Join(", ", sweep.Taken.Select(fill => $"{fill.Level} {fill.Member}"))}"),
        DeliveryEnded delivery =>
            ($"delivery {Of(delivery.Outcome)}", $"{delivery.Owner} {delivery.Side.Word()} {delivery.Level} to {delivery.Ecn}"),
        AutoExOrderEnded { Cancelled: 0 } order => ("auto-ex order filled", $"{order.Firm} traded {order.Traded}"),
        AutoExOrderEnded order => ("auto-ex order cut short", $"{order.Firm} traded {order.Traded} of {order.Traded + order.Cancelled}"),
        OddLotsShown lots => ("odd lots show as SIZE", $"{(lots.Side == Side.Buy ? "bid" : "offer")} {lots.Level}"),
        _ => throw new UnreachableException($"There are no words for {happening}."),
    };

    private static string Of(WheelTurned turn, MarketView market) => $"{turn.Side.Word()} {DemoWords.Series(market[turn.Series])} "
        + $"{turn.Level}; {string.Join(", ", turn.Shares.Select(share => $"{share.Member} {share.Size}"))}";

    private static string Of(LinkageOutcome outcome) => outcome switch
    {
        LinkageOutcome.Filled => "accepted",
        LinkageOutcome.PartlyFilled => "partly accepted",
        LinkageOutcome.Refused => "declined",
        _ => "timed out",
    };
}
