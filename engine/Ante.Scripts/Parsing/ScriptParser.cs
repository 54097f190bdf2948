namespace Ante.Scripts.Parsing;

/// <summary>Turns a script's lines into statements. Event lines, which start with <c>&gt;</c>, are passed over.</summary>
internal static class ScriptParser
{
    /// <summary>Reads each line only when it is asked for, so that a script can be typed as it runs.</summary>
    public static IEnumerable<ScriptLine> Parse(TextSource source)
    {
        var hasBegun = false;
        foreach (var (number, text) in source.Lines().Where(line => !IsEvent(line.Text)))
        {
            var line = Parse(source.Name, number, text);
            if (line.Statement is SetDate && hasBegun)
                throw new InputException(source.Name, number, "date must come before any other command");
            hasBegun |= line.Statement is not null;
            yield return line;
        }
    }

    public static ScriptLine Parse(string file, int number, string text)
    {
        try
        {
            var words = new Words(IsEvent(text) ? "" : text);
            var statement = words.AreDone ? null : ParseStatement(words);
            words.End();
            return new ScriptLine(number, text, statement);
        }
        catch (FormatException problem)
        {
            throw new InputException(file, number, problem.Message);
        }
    }

    /// <summary>A command of that member's, whatever his name, from its verb on.</summary>
    /// <exception cref="FormatException">It cannot be read.</exception>
    public static Encode ParseCommand(string sender, string text)
    {
        var words = new Words(text);
        var send = ParseMembersLine(sender, words);
        words.End();
        return send.Encode;
    }

    public static bool IsEvent(string line) => line.AsSpan().TrimStart().StartsWith('>');

    public static bool IsKeyword(string word) =>
        word.ToLowerInvariant() is "date" or "wait" or "at" or "next-day" or "start-day"
        || OperatorCommands.IsReserved(word.ToLowerInvariant());

    private static Statement ParseStatement(Words words)
    {
        var first = words.Next("a command");
        return first.ToLowerInvariant() switch
        {
            "date" =>
                new SetDate(Values.Date(words.Next("the date")), words.Skip("from") ? Values.DateAndTime(words.Next("the time")) : null),
            "wait" => new Wait(Values.Duration(words.Next("the duration"))),
            "at" => Values.Moment(words.Next("the time")),
            "start-day" => new StartDay(Values.Date(words.Next("the date"))),
            "next-day" => new NextDay(),
            var verb when OperatorCommands.IsReserved(verb) => ParseOperatorsLine(verb, words),
            _ when words.Skip(AutoQuoteLine.Verb) => AutoQuoteLine.Parse(Values.MemberName(first).ToString(), words),
            var verb when OperatorCommands.Has(verb) => ParseEithersLine(first, words),
            _ => ParseMembersLine(first, words),
        };
    }

    private static Send ParseOperatorsLine(string verb, Words words) =>
        new(ExchangeOperator.Name.ToString(), OperatorCommands.Parse(verb.ToLowerInvariant(), words));

    /// <summary>For a verb that is free to be a member's name too.</summary>
    private static Send ParseEithersLine(string first, Words words)
    {
        if (IfWhole(words.Copy(), rest => ParseMembersLine(first, rest)) is not { } members)
            return ParseOperatorsLine(first, words);

        var operators = IfWhole(words.Copy(), rest => ParseOperatorsLine(first, rest));
        words.SkipAll();
        return members with { WithNoSuchSender = operators };
    }

    private static Send? IfWhole(Words words, Func<Words, Send> parse)
    {
        try
        {
            return parse(words) is var send && words.AreDone ? send : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>A member may head an operator's command too. It is the market that refuses it.</summary>
    private static Send ParseMembersLine(string sender, Words words)
    {
        var verb = words.AreDone ? "" : words.Keyword("a command");
        var encode = OperatorCommands.Has(verb) ? OperatorCommands.Parse(verb, words) : MemberCommands.Parse(verb, words);
        return encode is not null
            ? new Send(Values.MemberName(sender).ToString(), encode)
            : throw new FormatException($"unknown command {Values.Quoted($"{sender} {verb}".TrimEnd())}");
    }
}
