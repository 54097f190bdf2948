namespace Ante.Market.Tests.Naive;

/// <summary>Rulebook 1: a class's settings, participants and volume.</summary>
internal sealed class OptionClass
{
    private readonly Dictionary<string, string> settings;
    private readonly List<long> volumeByDay = [0];

    public OptionClass(IEnumerable<string> assignments)
    {
        var given = assignments.Select(a => a.Split('=')).ToDictionary(a => a[0], a => a[1]);
        var isEquity = given.GetValueOrDefault("kind", "equity") == "equity";
        settings = new()
        {
            ["model"] = "ante",
            ["kind"] = "equity",
            ["ticks"] = "nickel",
            ["auto-match"] = "100",
            ["auto-match-broker-dealer"] = "0",
            ["auto-match-market-maker"] = "0",
            ["take-size"] = "10",
            ["window"] = "5s",
            ["assist"] = "30s",
            ["schedule"] = isEquity ? "1:60,2:40,3:30" : "1:60,2:40,5:30,8:25,16:20",
            ["sharing"] = "blend",
            ["min-quote"] = "10",
            ["emergency-ticks"] = "1",
            ["emergency-size"] = "10",
            ["cutoff"] = isEquity ? "16:02:00" : "16:15:00",
            ["match-ticks"] = "0",
            ["match-size"] = "0",
            ["improve-ticks"] = "0",
            ["improve-size"] = "0",
        };
        foreach (var (name, value) in given)
            settings[name] = settings.ContainsKey(name) ? value : throw new FormatException($"'{name}' is not a setting");
        if (settings["model"] is not ("ante" or "price-time")) throw new FormatException("not a model of the rulebook");
        Ticks = new TickTable(settings["ticks"]);
    }

    public string? Specialist { get; set; }
    public List<string> Traders { get; } = [];
    public List<string> Makers { get; } = [];
    public List<string> Participants => [.. new[] { Specialist }.OfType<string>(), .. Traders, .. Makers];

    /// <summary>Today's and the trading day before's.</summary>
    public long Volume => volumeByDay.TakeLast(2).Sum();

    public bool IsPriceTime => settings["model"] == "price-time";
    public TickTable Ticks { get; }
    public long TakeSize => Whole("take-size");
    public TimeSpan Window => Terms.Duration(settings["window"]);
    public TimeSpan Assist => Terms.Duration(settings["assist"]);
    public string Sharing => settings["sharing"];
    public long MinQuote => Whole("min-quote");
    public long EmergencyTicks => Whole("emergency-ticks");
    public long EmergencySize => Whole("emergency-size");
    public TimeSpan Cutoff => Terms.TimeOfDay(settings["cutoff"]);
    public long MatchTicks => Whole("match-ticks");
    public long MatchSize => Whole("match-size");
    public long ImproveTicks => Whole("improve-ticks");
    public long ImproveSize => Whole("improve-size");

    public bool HasParticipant(string member) => Participants.Contains(member);

    public void CountVolume(long contracts) => volumeByDay[^1] += contracts;

    public void BeginDay() => volumeByDay.Add(0);

    public long AutoMatch(Origin origin) => Whole(origin switch
    {
        Origin.BrokerDealer => "auto-match-broker-dealer",
        Origin.MarketMaker => "auto-match-market-maker",
        _ => "auto-match",
    });

    /// <summary>The schedule's percentage of a quantity, rounded half up; all of it where no row applies.</summary>
    public long SpecialistsShare(long quantity, int others)
    {
        var percent = settings["schedule"].Split(',').Select(row => row.Split(':'))
            .Where(row => Terms.Whole(row[0]) <= others)
            .Select(row => Terms.Number(row[1]))
            .LastOrDefault(100);
        return (long)Math.Round(quantity * percent / 100, MidpointRounding.AwayFromZero);
    }

    private long Whole(string name) => Terms.Whole(settings[name]);
}
