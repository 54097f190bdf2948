namespace Ante.Market.Tests.Properties;

// Inside the namespace, so that the model's names win over any like them in Ante.Market.
using Ante.Market.Tests.Naive;

/// <summary>Seeded scripts for both models. The naive model runs alongside, so that commands meet live orders.</summary>
internal sealed class RandomScript
{
    private const int MostTraders = 20;

    private readonly NaiveFloor floor = new();
    private readonly List<string> lines = [];
    private readonly List<string> classNames = [];
    private readonly List<string> expiries = ["300621", "300315"];
    private readonly Dice dice;
    private readonly RandomCommands crowd;
    private readonly RandomPriceTime makers;
    private readonly RandomProtections? protections;
    private readonly RandomTraffic? traffic;
    private readonly bool hasAnte;
    private readonly bool hasPriceTime;
    private int traders;
    private int listings;

    private RandomScript(int seed)
    {
        dice = new Dice(seed);
        crowd = new RandomCommands(dice);
        makers = new RandomPriceTime(dice);
        (hasAnte, hasPriceTime) = (seed % 5 != 3, seed % 5 >= 3);
        protections = seed % 3 == 2 || (hasPriceTime && seed % 3 == 1) ? new RandomProtections(dice, floor, classNames) : null;
        traffic = seed % 4 == 1 ? new RandomTraffic(dice, floor, classNames, Entry) : null;
        lines.Add($"# Random script {seed}.");
    }

    /// <summary>The listings and admissions, about that many commands, and a wait that closes every window.</summary>
    public static string Generate(int seed, int commands) => new RandomScript(seed).Write(commands);

    private string Write(int commands)
    {
        SetUp();
        var days = dice.Weighted((6, 1), (2, 2), (1, 3), (1, 4));
        for (var day = 1; day <= days; day++)
        {
            if (day > 1) Add("next-day");
            var afternoon = day < days || dice.Chance(30) ? commands / days / 5 : 0;
            for (var i = 0; i < (commands / days) - afternoon; i++)
                Add(NextCommand());
            if (afternoon > 0) EndTheDay(afternoon);
        }
        Add("wait 2m");
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private void Add(string line)
    {
        lines.Add(line);
        floor.Apply(line);
    }

    private void SetUp()
    {
        // No market holiday falls within four trading days of these or of the default. The clocks change on 10 March.
        if (dice.Chance(85))
        {
            var date = dice.Pick("07", "08", "13", "14", "15");
            Add($"date 2030-03-{date}");
            if (date is "07" or "08") expiries.AddRange("300308", "300309");
        }
        if (hasAnte) SetUpAnte();
        if (hasPriceTime) AddPriceTimeClass("BOOK");
        if (hasPriceTime && dice.Chance(40)) AddPriceTimeClass("DEEP");
        foreach (var firm in RandomCommands.Firms)
            Add($"firm {firm}");
    }

    private void SetUpAnte()
    {
        classNames.AddRange(dice.Chance(traffic is null ? 30 : 80) ? ["XYZ", "ABC"] : ["XYZ"]);
        foreach (var name in classNames)
        {
            Add(string.Join(' ', ["class", name, .. Settings()]));
            Add($"specialist {(name == "XYZ" || dice.Chance(50) ? "SPEC" : "SPEC2")} {name}");
            for (var count = dice.Between(1, 4 - classNames.Count); count > 0; count--)
                Add(NewSeries(name));
        }
        for (var count = dice.Weighted((1, 0), (5, dice.Between(1, 4)), (3, dice.Between(5, MostTraders))); count > 0; count--)
        {
            var name = dice.Pick(classNames);
            Add(NewTrader(name));
            if (classNames.Count > 1 && dice.Chance(60)) Add($"trader T{traders} {classNames.Single(other => other != name)}");
        }
    }

    /// <summary>It gets the ante model's settings too, which must change nothing. Its ticks are odd, to try the index of prices.</summary>
    private void AddPriceTimeClass(string name)
    {
        var isShare = dice.Chance(40);
        var ticks = dice.Pick(
            "penny", "nickel", "0.0001", "0.0003", "0.0064", "0.0007,0.07:0.01,1.00:0.25", "0.0032,0.32:0.0128,3.20:0.80",
            "0.0128,0.64:0.0001", "0.0001,0.0050:0.0025,0.10:0.05,100:100", "1111.111");
        var others = Settings().Where(setting => setting.StartsWith("min-quote=", StringComparison.Ordinal));
        Add(string.Join(' ', [$"class {name} model=price-time kind={(isShare ? "share" : "etf")} ticks={ticks}", .. others]));
        Add($"maker M1 {name}");
        foreach (var maker in new[] { "M2", $"M{name}", "T1", "SPEC" }.Where(_ => dice.Chance(50)))
            Add($"maker {maker} {name}");
        if (dice.Chance(20)) Add($"{dice.Pick("specialist", "trader")} WRONG {name}");
        if (hasAnte && dice.Chance(20)) Add("maker WRONG XYZ");
        for (var count = isShare ? 1 : dice.Between(1, 2); count > 0; count--)
            Add(isShare ? $"series {name}" : NewSeries(name));
        classNames.Add(name);
    }

    private IEnumerable<string> Settings()
    {
        // Ninety ticks of 1111.111 are exactly the highest price, and few enough for the model's rotations to try each.
        string[] settings =
        [
            "model=ante",
            $"kind={dice.Pick("equity", "etf", "index")}",
            "ticks=" + dice.Pick(
                "nickel", "penny", "penny", "0.01", "0.25", "0.0025,0.10:0.01,1.00:0.05", "0.05,1.00:0.25,5.00:1.00", "1111.111"),
            $"auto-match={dice.Pick(0, 20, 50, 100, 250, 250, 999_999, 999_999)}",
            $"auto-match-broker-dealer={dice.Pick(0, 10, 50, 250, 999_999)}",
            $"auto-match-market-maker={dice.Pick(0, 25, 100, 250, 999_999)}",
            $"take-size={dice.Pick(1, 5, 10, 25, 1000)}",
            $"window={dice.Pick("1ms", "500ms", "2s", "5s", "10s", "30s")}",
            $"assist={dice.Pick("1ms", "100ms", "2s", "5s", "30s")}",
            $"schedule={dice.Pick("1:50", "1:100,2:0", "1:75,3:33,6:10", "1:60,2:40,3:30", "1:45,2:35,4:25,7:15,12:5")}",
            $"sharing={dice.Pick("blend", "equal", "pro-rata")}",
            $"min-quote={dice.Pick(1, 1, 5, 10, 20)}",
            $"emergency-ticks={dice.Pick(1, 2, 3, 10)}",
            $"emergency-size={dice.Pick(1, 10, 20, 50)}",
            $"cutoff={dice.Pick("15:30:00", "16:00:00", "16:02:00", "16:15:00")}",
            $"match-ticks={dice.Pick(0, 1, 1, 2, 3, 5)}",
            $"match-size={dice.Pick(0, 10, 30, 100, 999_999)}",
            $"improve-ticks={dice.Pick(0, 1, 1, 2)}",
            $"improve-size={dice.Pick(0, 5, 20, 100, 999_999)}",
        ];
        return [.. settings.Where(_ => dice.Chance(80))];
    }

    private string NewSeries(string className)
    {
        // A class's first outlives every script, so there is always something to trade.
        var expiry = floor.Listed.All(series => series.Class != floor.Class(className)) ? expiries[0] : dice.Pick(expiries);
        var alias = (char)('A' + listings++);
        var symbol = $"{className}{expiry}{dice.Pick('C', 'P')}{45_000 + (listings * 2_500):D8}";
        return dice.Chance(95) ? $"series {symbol} as {alias}" : $"series {symbol}";
    }

    private string NewTrader(string className) => $"trader T{++traders} {className}";

    private string NextCommand()
    {
        if (protections?.Next() is { } protection) return protection;
        if (traffic?.Next() is { } message) return message;
        if (dice.Chance(traffic is null ? 10 : 4)) return Wait();

        var anteNames = classNames.FindAll(name => !floor.Class(name).IsPriceTime);
        if (traders is > 0 and < MostTraders && dice.Chance(1)) return NewTrader(dice.Pick(anteNames));
        if (hasAnte && listings < 5 && dice.Chance(1) && dice.Chance(20) && floor.Clock.Now < new DateTime(2030, 3, 9))
            return NewSeries(dice.Pick(anteNames));
        if (traffic is not null && hasPriceTime && !classNames.Contains("LATE") && floor.Clock.Now < new DateTime(2030, 3, 9)
            && dice.Chance(2))
        {
            AddPriceTimeClass("LATE");
        }
        var isPriceTime = !hasAnte || (hasPriceTime && dice.Chance(50));
        var listed = floor.Listed.FindAll(series => series.Class.IsPriceTime == isPriceTime);
        return isPriceTime ? makers.Next(listed) : crowd.Next(listed);
    }

    private string Entry(Series series, string sender) =>
        series.Class.IsPriceTime ? makers.Entry(series, sender) : crowd.Entry(series, sender);

    private string Wait()
    {
        var untilTimers = floor.Clock.DueTimes.Order().Take(3).Select(due => (due - floor.Clock.Now).TotalMilliseconds).ToList();
        if (untilTimers.Count > 0 && dice.Chance(45))
            return $"wait {Math.Max(1, (long)dice.Pick(untilTimers) - dice.Pick(0, 0, 1))}ms";

        // However long the script, the clock must not run past midnight.
        if (floor.Clock.Now.Hour >= 20) return "wait 1ms";
        return $"wait {dice.Pick("1ms", "100ms", "100ms", "500ms", "500ms", "1s", "1s", "2s", "5s", "30s", "1m")}";
    }

    private void EndTheDay(int commands)
    {
        var cutoffs = floor.Listed.Select(series => series.Class.Cutoff).Order().ToList();
        MoveTo(cutoffs[0] - TimeSpan.FromSeconds(dice.Pick(1, 2, 30)));
        for (var i = 0; i < commands; i++)
        {
            if (floor.Listed.All(series => series.State == State.Closed) && dice.Chance(70)) continue;
            if (i >= commands / 2) MoveTo(cutoffs[0]);
            if (i >= commands * 2 / 3) MoveTo(cutoffs[^1]);
            Add(NextCommand());
        }
    }

    private void MoveTo(TimeSpan time)
    {
        if (time > floor.Clock.Now.TimeOfDay) Add($"at {time:c}");
    }
}
