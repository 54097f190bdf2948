using Ante.Market.AutoEx;

namespace Ante.Scripts.Parsing;

/// <summary>The lines for a class's policy, and for petitions to the Committee, from the verb on.</summary>
internal static class CommitteeCommands
{
    public static Encode Policy(Words words)
    {
        var policy = new SetClassPolicyEncoder(new byte[SetClassPolicyEncoder.EmptyLength]) { ClassName = words.NextClass() };
        foreach (var (setting, value) in ClassLine.SettingsIn(words, needsOne: true))
        {
            switch (setting)
            {
                case "assist-until": policy.AssistUntil = value == "off" ? default : Day.From(Values.Date(value)); break;
                case "max-traders": policy.MaxTraders = CountOrOff(value); break;
                case "disengage-after": policy.DisengageAfter = CountOrOff(value); break;
                case "underlying-first": policy.UnderlyingFirst = Values.Switch(value); break;
                case "eligible": policy.Eligible = Values.Switch(value); break;
                default: throw Values.Expected("assist-until, max-traders, disengage-after, underlying-first or eligible", setting);
            }
        }

        var message = policy.Encoded.ToArray();
        return (_, _) => message;
    }

    public static Encode Petition(Words words)
    {
        var name = words.NextClass();
        var terms = TermsIn(words, needsOne: true);
        return (buffer, _) => new PetitionEncoder(buffer)
        {
            ClassName = name,
            AutoMatch = terms.AutoMatch,
            ImproveTicks = terms.ImproveTicks,
            AwayTicks = terms.AwayTicks,
            MinSpread = terms.MinSpread,
            MaxSpread = terms.MaxSpread,
        }.Encoded;
    }

    public static Encode Decide(Words words, bool grants)
    {
        var (petitioner, name) = (Values.MemberName(words.Next("the petitioner")), words.NextClass());
        var terms = grants ? TermsIn(words, needsOne: false) : default;
        return (buffer, _) => new DecidePetitionEncoder(buffer)
        {
            Petitioner = petitioner,
            ClassName = name,
            AutoMatch = terms.AutoMatch,
            ImproveTicks = terms.ImproveTicks,
            AwayTicks = terms.AwayTicks,
            MinSpread = terms.MinSpread,
            MaxSpread = terms.MaxSpread,
            Grants = (byte)(grants ? 1 : 0),
        }.Encoded;
    }

    private static int CountOrOff(string value) => value == "off" ? 0
        : Values.Count(value, "a number or off") is not 0 and var count ? count
        : throw Values.Expected("a number from 1, or off", value);

    private static AutoExTerms TermsIn(Words words, bool needsOne) =>
        ClassLine.SettingsIn(words, needsOne).Aggregate(default(AutoExTerms), (terms, each) => each switch
        {
            ("auto-match", var size) => terms with { AutoMatch = Values.Count(size) },
            ("improve-ticks", var ticks) => terms with { ImproveTicks = Values.Count(ticks, "ticks") },
            ("away-ticks", var ticks) => terms with { AwayTicks = Values.Count(ticks, "ticks") },
            ("min-spread", var spread) => terms with { MinSpread = ClassLine.PriceOrOff(spread) },
            ("max-spread", var spread) => terms with { MaxSpread = ClassLine.PriceOrOff(spread) },
            _ => throw Values.Expected("auto-match, improve-ticks, away-ticks, min-spread or max-spread", each.Setting),
        });
}
