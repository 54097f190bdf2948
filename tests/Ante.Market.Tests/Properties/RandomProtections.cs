namespace Ante.Market.Tests.Properties;

// Inside the namespace, so that the model's names win over any like them in Ante.Market.
using Ante.Market.Tests.Naive;

/// <summary>Protections that members and the operator might set or use next. Whoever is stopped is soon let back in.</summary>
internal sealed class RandomProtections(Dice dice, NaiveFloor floor, List<string> classNames)
{
    private readonly Queue<string> toUndo = [];

    /// <summary>Null when it is the turn of an ordinary command.</summary>
    public string? Next()
    {
        var pulled = floor.Listed.SelectMany(series => series.Class.Participants.Where(each => IsPulled(each, series))).ToList();
        if (pulled.Count > 0 && dice.Chance(25)) return From(dice.Pick(pulled), $"reset{AnyClass()}");
        if (toUndo.Count > 0 && dice.Chance(12)) return toUndo.Dequeue();
        if (!dice.Chance(12)) return null;

        return dice.Weighted<Func<string>>(
            (10, () => From(Participant(), $"risk{AnyClass()}{RiskLimits()}")),
            (9, () => From(dice.Chance(35) ? Participant() : dice.Pick(RandomCommands.Firms), $"protect self-trade={SelfTradeRule()}")),
            (5, () => From(Anyone(), $"protect on-disconnect={dice.Pick("off", "quotes", "day", "all")}")),
            (3, () => From(Anyone(), $"protect{OrderLimits()}")),
            (3, () => From(Anyone(), $"mass-cancel{AnyClass()}")),
            (3, () => From(dice.Chance(90) ? Participant() : Anyone(), $"purge{AnyClass()}")),
            (1, () => From(Participant(), $"reset{AnyClass()}")),
            (4, () => $"{Anyone()} disconnect"),
            (1, () => "restart"),
            (1, () => ForAWhile($"kill-switch {Whom()}", "on")),
            (2, () => ForAWhile($"rate-limit {Whom()}", dice.Pick("1", "1", "2", "3", "100000001"))))();
    }

    private bool IsPulled(string member, Series series) => floor.Protections.Watch(member, series.Class).IsPulled;

    private string Participant() => dice.Pick(floor.Listed) is var series && !series.Class.IsPriceTime && dice.Chance(40)
        ? series.Class.Specialist!
        : dice.Pick(series.Class.Participants);

    private string Anyone() => dice.Chance(50) ? Participant() : dice.Pick(RandomCommands.Firms);

    private string Whom() => dice.Chance(30) ? "" : $"{Anyone()} ";

    private string AnyClass() => dice.Weighted((10, ""), (20, $" {dice.Pick(classNames)}"), (1, " NOWHERE"));

    private string From(string member, string words) =>
        dice.Weighted((24, $"{member} {words}"), (5, $"operator {words} member={member}"), (1, $"{Anyone()} {words} member={member}"));

    private string ForAWhile(string words, string value)
    {
        toUndo.Enqueue($"{words}off");
        return words + value;
    }

    private string SelfTradeRule() => dice.Pick("off", "cancel-incoming", "cancel-resting", "cancel-resting", "cancel-both");

    private string RiskLimits() =>
        Maybe("interval", "1ms", "500ms", "2s", "30s", "1m", "60m", "61m")
        + Maybe("trades", "off", "1", "2", "3", "6")
        + Maybe("contracts", "10", "50", "200", "1000000")
        + Maybe("percent", "20", "50", "100", "100", "150", "300");

    private string OrderLimits() =>
        Maybe("max-size", "off", "50", "100", "1000000")
        + Maybe("collar", "off", "0.01", "0.05", "0.25")
        + Maybe("max-spread", "off", "0.10", "0.25", "1.00");

    private string Maybe(string setting, params string[] values) => dice.Chance(55) ? $" {setting}={dice.Pick(values)}" : "";
}
