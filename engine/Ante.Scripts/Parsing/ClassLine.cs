using Ante.Market.Listing;

namespace Ante.Scripts.Parsing;

/// <summary>The <c>class</c> and <c>set</c> lines, and their settings. Their ranges are the market's to check.</summary>
internal static class ClassLine
{
    // Far more than the market takes, and few enough to fit a message.
    private const int MaxRows = 256;

    public static Encode Parse(Words words) => Parse(words, action: null);

    public static Encode ParseChange(Words words) => Parse(words, ListingAction.Change);

    /// <summary>The rest of a line, as <c>setting=value</c> words that name no setting twice.</summary>
    public static IEnumerable<(string Setting, string Value)> SettingsIn(Words words, bool needsOne)
    {
        var given = new HashSet<string>();
        while (!words.AreDone || (needsOne && given.Count == 0))
        {
            var word = words.Keyword("a setting");
            if (word.Split('=') is not [var setting, var value])
                throw Values.Expected("setting=value", word);
            yield return given.Add(setting) ? (setting, value) : throw new FormatException($"{setting} is given twice");
        }
    }

    public static Price PriceOrOff(string value) => value == "off" ? default : Values.Price(value);

    private static Encode Parse(Words words, ListingAction? action)
    {
        var buffer = new byte[Schema.MaxMessageLength];
        var listing = new ListClassEncoder(buffer) { Name = Values.ClassName(words.Next("the class's name")), Action = action };
        foreach (var (setting, value) in SettingsIn(words, needsOne: action is not null))
            Set(listing, setting, value);

        var message = listing.Encoded.ToArray();
        return (_, _) => message;
    }

    /// <summary>A tick table as the <c>ticks</c> setting spells it.</summary>
    public static string Spell(ReadOnlySpan<TickBand> bands) =>
        bands.SequenceEqual(TickTable.Nickel.Bands) ? "nickel"
        : bands.SequenceEqual(TickTable.Penny.Bands) ? "penny"
        : string.Join(',', bands.ToArray().Select(band => band.From == default ? $"{band.Tick}" : $"{band.From}:{band.Tick}"));

    private static void Set(ListClassEncoder listing, string setting, string value)
    {
        switch (setting)
        {
            case "model": listing.Model = Values.Choice<MarketModel>(value, "a model"); break;
            case "kind": listing.Kind = Values.Choice<ClassKind>(value, "a kind"); break;
            case "sharing": listing.Sharing = Values.Choice<Sharing>(value, "a way of sharing"); break;
            case "auto-match": listing.AutoMatch = Values.Count(value); break;
            case "auto-match-broker-dealer": listing.AutoMatchBrokerDealer = Values.Count(value); break;
            case "auto-match-market-maker": listing.AutoMatchMarketMaker = Values.Count(value); break;
            case "take-size": listing.TakeSize = Values.Count(value); break;
            case "min-quote": listing.MinQuote = Values.Count(value); break;
            case "emergency-ticks": listing.EmergencyTicks = Values.Count(value, "ticks"); break;
            case "emergency-size": listing.EmergencySize = Values.Count(value); break;
            case "match-ticks": listing.MatchTicks = Values.Count(value, "ticks"); break;
            case "match-size": listing.MatchSize = Values.Count(value); break;
            case "improve-ticks": listing.ImproveTicks = Values.Count(value, "ticks"); break;
            case "improve-size": listing.ImproveSize = Values.Count(value); break;
            case "window": listing.WindowNs = Nanoseconds.In(Values.Duration(value)); break;
            case "assist": listing.AssistNs = Nanoseconds.In(Values.Duration(value)); break;
            case "cutoff": listing.CutoffNs = Nanoseconds.In(Values.TimeOfDay(value).ToTimeSpan()); break;
            case "since": listing.Since = Day.From(Values.Date(value)); break;
            case "brokers": listing.Brokers = Values.Choice<BrokerAccess>(value, "how brokers claim"); break;
            case "cross-percent": listing.CrossPercent = Values.Count(value, "a percentage"); break;
            case "hand-time": listing.HandTimeNs = Nanoseconds.In(Values.Duration(value)); break;
            case "link-timeout": listing.LinkTimeoutNs = Nanoseconds.In(Values.Duration(value)); break;
            case "nullify-within": listing.NullifyWithinNs = Nanoseconds.In(Values.Duration(value)); break;
            case "lot": listing.Lot = Values.Count(value); break;
            case "away-ticks": listing.AwayTicks = Values.Count(value, "ticks"); break;
            case "min-spread": listing.MinSpread = PriceOrOff(value); break;
            case "max-spread": listing.MaxSpread = PriceOrOff(value); break;
            case "speed-bump": listing.SpeedBumpNs = value == "off" ? 0 : Nanoseconds.In(Values.Duration(value)); break;
            case "delegated": listing.Delegated = Values.Switch(value); break;
            case "delivery": listing.DeliveryNs = Nanoseconds.In(Values.Duration(value)); break;
            case "ticks": SetTicks(listing, value); break;
            case "schedule": SetSchedule(listing, value); break;
            default: throw new FormatException($"unknown setting {Values.Quoted(setting)}");
        }
    }

    private static void SetTicks(ListClassEncoder listing, string value)
    {
        var bands = value switch
        {
            "nickel" => TickTable.Nickel.Bands,
            "penny" => TickTable.Penny.Bands,
            _ => Rows(value).Select(row => row.Split(':') switch
            {
                [var tick] => new TickBand(default, Values.Price(tick)),
                [var from, var tick] => new TickBand(Values.Price(from), Values.Price(tick)),
                _ => throw Values.Expected("ticks such as nickel, penny or 0.05,3.00:0.10", value),
            }).ToArray(),
        };
        foreach (var band in bands)
        {
            var entry = listing.AddToTicks();
            (entry.From, entry.Tick) = band;
        }
    }

    private static void SetSchedule(ListClassEncoder listing, string value)
    {
        foreach (var row in Rows(value))
        {
            if (row.Split(':') is not [var others, var percent])
                throw Values.Expected("a schedule such as 1:60,2:40,3:30", value);
            var entry = listing.AddToSchedule();
            (entry.Others, entry.Percent) = (Values.Count(others, "a number of others"), Values.Count(percent, "a percentage"));
        }
    }

    private static string[] Rows(string table) =>
        table.Split(',') is { Length: <= MaxRows } rows ? rows : throw new FormatException("the table has too many rows");
}
