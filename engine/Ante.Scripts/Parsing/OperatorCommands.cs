namespace Ante.Scripts.Parsing;

/// <summary>The operator's lines, from the verb on.</summary>
internal static class OperatorCommands
{
    private static readonly Dictionary<string, Func<Words, Encode>> Verbs = new()
    {
        ["class"] = ClassLine.Parse,
        ["series"] = ListSeries,
        ["specialist"] = words => Admit(Role.Specialist, words),
        ["trader"] = words => Admit(Role.Trader, words),
        ["maker"] = words => Admit(Role.Maker, words),
        ["firm"] = words => Admit(Role.Firm, words),
        ["halt"] = words => Halt(words.Next("the series")),
        ["away"] = Away,
        ["snapshot"] = _ => (buffer, _) => new RequestSnapshotEncoder(buffer).Encoded,
        ["rate-limit"] = ProtectionCommands.RateLimit,
        ["quote-budget"] = ProtectionCommands.QuoteBudget,
        ["kill-switch"] = ProtectionCommands.KillSwitch,
        ["restart"] = _ => (buffer, _) => new ExchangeRestartedEncoder(buffer).Encoded,
    };

    public static bool Has(string verb) => Verbs.ContainsKey(verb);

    public static Encode Parse(string verb, Words words) => Verbs[verb](words);

    private static Encode ListSeries(Words words)
    {
        var symbol = Values.SeriesName(words.Next("the symbol").ToUpperInvariant());
        var alias = words.Skip("as") ? Values.SeriesName(words.Next("the alias")) : default;
        var className = words.Skip("in") ? Values.ClassName(words.Next("the class")) : default;
        return (buffer, _) => new ListSeriesEncoder(buffer) { Symbol = symbol, Alias = alias, ClassName = className }.Encoded;
    }

    private static Encode Admit(Role role, Words words)
    {
        var name = Values.MemberName(words.Next("the member's name"));
        if (ScriptParser.IsKeyword(name.ToString()))
            throw new FormatException($"\"{name}\" starts a command, so it cannot name a member");

        var className = role == Role.Firm ? default : Values.ClassName(words.Next("the class"));
        return (buffer, _) => new AdmitMemberEncoder(buffer) { Name = name, ClassName = className, Role = role }.Encoded;
    }

    private static Encode Halt(string series) => (buffer, idOf) => new HaltSeriesEncoder(buffer) { Series = idOf(series) }.Encoded;

    private static Encode Away(Words words)
    {
        var (series, bid, offer) =
            (words.Next("the series"), Values.PriceOrNone(words.Next("the bid")), Values.PriceOrNone(words.Next("the offer")));
        return (buffer, idOf) => new SetAwayMarketEncoder(buffer) { Series = idOf(series), BidPrice = bid, OfferPrice = offer }.Encoded;
    }
}
