namespace Ante.Scripts.Parsing;

/// <summary>The lines of members' protections, from the verb on. Their ranges are the market's to check.</summary>
internal static class ProtectionCommands
{
    /// <summary>Null for any other verb.</summary>
    public static Encode? Parse(string verb, Words words) => verb switch
    {
        "mass-cancel" => MassCancel(AnyClassIn(words), new Settings(words, "member").Member),
        "purge" => Purge(AnyClassIn(words), new Settings(words, "member").Member),
        "reset" => Reset(AnyClassIn(words), new Settings(words, "member").Member),
        "risk" => Risk(AnyClassIn(words), new Settings(words, "interval", "trades", "contracts", "percent", "member")),
        "protect" => Protect(new Settings(words, "on-disconnect", "max-size", "collar", "max-spread", "self-trade", "member")),
        "disconnect" => (buffer, _) => new MemberDisconnectedEncoder(buffer).Encoded,
        _ => null,
    };

    public static Encode RateLimit(Words words)
    {
        var (member, word) = MemberAndValue(words, "the messages per second");
        var rate = CountOrOff(word, "messages per second");
        return (buffer, _) => new SetRateLimitEncoder(buffer) { Member = member, MessagesPerSecond = rate }.Encoded;
    }

    public static Encode QuoteBudget(Words words)
    {
        var scope = Values.Choice<BudgetScope>(words.Next("the budget's scope"), "the budget's scope");
        var (name, rate) = ("", words.Next("the quotes per second"));
        if (scope != BudgetScope.Venue && !words.AreDone && !words.Peek().Contains('='))
            (name, rate) = (rate, words.Next("the quotes per second"));

        return Ready(new SetQuoteBudgetEncoder(new byte[Schema.MaxMessageLength])
        {
            Scope = scope,
            Member = scope == BudgetScope.Member ? Values.MemberName(name) : default,
            ClassName = scope == BudgetScope.Class ? Values.ClassName(name) : default,
            QuotesPerSecond = CountOrOff(rate.ToLowerInvariant(), "quotes per second"),
            Burst = new Settings(words, "burst").Read("burst", word => Values.Count(word, "a number of quotes")),
        }.Encoded.ToArray());
    }

    public static Encode KillSwitch(Words words)
    {
        var (member, word) = MemberAndValue(words, "on or off");
        var on = Values.Switch(word);
        return (buffer, _) => new SetKillSwitchEncoder(buffer) { Member = member, On = on }.Encoded;
    }

    private static (MemberName Member, string Value) MemberAndValue(Words words, string what)
    {
        var first = words.Next(what);
        return words.AreDone ? (default, first.ToLowerInvariant()) : (Values.MemberName(first), words.Keyword(what));
    }

    public static ClassName AnyClassIn(Words words) =>
        words.AreDone || words.Peek().Contains('=') ? default : words.NextClass();

    private static int CountOrOff(string word, string what) => word == "off" ? 0 : Values.Count(word, what);

    private static Price PriceOrOff(string word) => word == "off" ? default : Values.Price(word);

    private static Encode MassCancel(ClassName className, MemberName member) =>
        (buffer, _) => new MassCancelEncoder(buffer) { Member = member, ClassName = className }.Encoded;

    private static Encode Purge(ClassName className, MemberName member) =>
        (buffer, _) => new PurgeQuotesEncoder(buffer) { Member = member, ClassName = className }.Encoded;

    private static Encode Reset(ClassName className, MemberName member) =>
        (buffer, _) => new ResetRiskEncoder(buffer) { Member = member, ClassName = className }.Encoded;

    private static Encode Risk(ClassName className, Settings given) => Ready(new SetRiskLimitsEncoder(new byte[Schema.MaxMessageLength])
    {
        Member = given.Member,
        ClassName = className,
        IntervalNs = given.Read("interval", word => Nanoseconds.In(Values.Duration(word))),
        Trades = given.Read("trades", word => CountOrOff(word, "a number of trades")) ?? 0,
        Contracts = given.Read("contracts", word => CountOrOff(word, "a number of contracts")) ?? 0,
        Percent = given.Read("percent", word => CountOrOff(word, "a percentage")) ?? 0,
    }.Encoded.ToArray());

    private static Encode Protect(Settings given) => Ready(new SetProtectionsEncoder(new byte[Schema.MaxMessageLength])
    {
        Member = given.Member,
        OnDisconnect = given.Read("on-disconnect", word => Values.Choice<CancelOnDisconnect>(word, "what a disconnect cancels")),
        MaxSize = given.Read("max-size", word => CountOrOff(word, "a size")),
        Collar = given.Read("collar", PriceOrOff),
        MaxSpread = given.Read("max-spread", PriceOrOff),
        SelfTrade = given.Read("self-trade", word => Values.Choice<SelfTradeRule>(word, "a self-trade rule")),
    }.Encoded.ToArray());

    private static Encode Ready(byte[] message) => (_, _) => message;

    /// <summary>The <c>setting=value</c> words that end a line.</summary>
    private sealed class Settings
    {
        private readonly Dictionary<string, string> values = [];

        public Settings(Words words, params string[] known)
        {
            while (!words.AreDone)
            {
                var word = words.Next("a setting");
                if (word.Split('=') is not [var setting, [_, ..] value] || !known.Contains(setting = setting.ToLowerInvariant()))
                    throw Values.Expected($"setting=value ({string.Join(", ", known)})", word);
                if (!values.TryAdd(setting, value))
                    throw new FormatException($"{setting} is given twice");
            }
        }

        public MemberName Member => values.TryGetValue("member", out var name) ? Values.MemberName(name) : default;

        public T? Read<T>(string setting, Func<string, T> read)
            where T : struct => values.TryGetValue(setting, out var value) ? read(value.ToLowerInvariant()) : null;
    }
}
