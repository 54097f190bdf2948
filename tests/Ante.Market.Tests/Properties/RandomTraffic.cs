namespace Ante.Market.Tests.Properties;

// Inside the namespace, so that the model's names win over any like them in Ante.Market.
using Ante.Market.Tests.Naive;

/// <summary>Limits on traffic that are tight enough to be met, and the quotes that meet them.</summary>
/// <param name="entry">Gives a participant's next quote in a series: the series, bid and offer.</param>
internal sealed class RandomTraffic(Dice dice, NaiveFloor floor, List<string> classNames, Func<Series, string, string> entry)
{
    private readonly Queue<string> toUndo = [];

    /// <summary>Null when it is the turn of an ordinary command.</summary>
    public string? Next()
    {
        if (toUndo.Count > 0 && dice.Chance(6)) return toUndo.Dequeue();
        if (!dice.Chance(28)) return null;

        var series = dice.Pick(floor.Listed);
        var sender = dice.Pick(series.Class.Participants);
        return dice.Weighted<Func<string>>(
            (2, () => $"quote-budget venue {Budget()}"),
            (2, () => $"quote-budget class {dice.Weighted((8, ""), (8, $"{dice.Pick(classNames)} "), (1, "NOWHERE "))}{Budget()}"),
            (2, () => $"quote-budget member {dice.Weighted((8, ""), (8, $"{sender} "), (1, "NOBODY "))}{Budget()}"),
            (2, () => RateLimit(dice.Chance(40) ? "" : $"{sender} ")),
            (10, () => $"{sender} quote {entry(series, sender)}"),
            (2, () => $"{sender} quote {series.Name} - -"),
            (2, () => MassQuote(sender, where => $"{where.Name} - -")),
            (12, () => MassQuote(sender, where => dice.Chance(10) ? $"{where.Name} - -" : entry(where, sender))),
            (2, () => $"wait {dice.Pick(1, 40, 142, 143, 333, 334)}ms"))();
    }

    private string Budget()
    {
        if (dice.Chance(15)) return dice.Pick("off", "off", "off", "1000000001", "5 burst=6", "5 burst=0");
        var perSecond = dice.Pick(1, 2, 3, 7, 10, 25, 25, 60, 1_000_000_000);
        return dice.Chance(50) ? $"{perSecond}" : $"{perSecond} burst={dice.Between(1, Math.Min(perSecond, 30))}";
    }

    private string RateLimit(string whose)
    {
        toUndo.Enqueue($"rate-limit {whose}off");
        return $"rate-limit {whose}{dice.Pick(1, 1, 2, 3)}";
    }

    private string MassQuote(string sender, Func<Series, string> quote)
    {
        var his = floor.Listed.FindAll(series => series.Class.HasParticipant(sender));
        var entries = Enumerable.Range(0, dice.Pick(1, 2, 3, 5, 12))
            .Select(_ => dice.Chance(3) ? "NOWHERE 10@1.00 -" : quote(dice.Pick(dice.Chance(90) ? his : floor.Listed)));
        return $"{sender} mass-quote {string.Join(' ', entries)}";
    }
}
