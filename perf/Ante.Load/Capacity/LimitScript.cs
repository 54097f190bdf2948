using Ante.Market;
using Ante.Scripts.Parsing;
using Ante.Scripts.Text;

namespace Ante.Load.Capacity;

/// <summary>A set of limits to try: script lines that set quote budgets and rate limits, and nothing else.</summary>
internal sealed record LimitScript(string[] Lines, StampedInput[] Inputs)
{
    private const int MostLines = 50_000;

    /// <exception cref="InputException">A line is not such a one, or the floor has no place for it.</exception>
    public static LimitScript Read(TextSource source, Floor floor)
    {
        var (lines, inputs, buffer) = (new List<string>(), new List<StampedInput>(), new byte[Schema.MaxMessageLength]);
        var classes = floor.Chain.Classes.Select(listed => new ClassName(listed.Name)).Append(default).ToHashSet();
        foreach (var line in ScriptParser.Parse(source).Where(line => line.Statement is not null))
        {
            var isOperators = line.Statement is Send { Sender: var sender } && sender == ExchangeOperator.Name.ToString();
            var command = isOperators ? ((Send)line.Statement!).Encode(buffer, _ => default).ToArray() : [];
            if ((lines.Count == MostLines ? $"there may be up to {MostLines:N0} limits" : FaultIn(command, floor, classes)) is { } fault)
                throw new InputException(source.Name, line.Number, fault);

            lines.Add(InputException.Printable(line.Text.Split('#')[0].Trim()));
            inputs.Add(new StampedInput(default, ExchangeOperator.Id, command));
        }

        return lines.Count > 0 ? new LimitScript([.. lines], [.. inputs]) : throw new InputException($"{source.Name}: it sets no limit");
    }

    private static string? FaultIn(byte[] command, Floor floor, HashSet<ClassName> classes)
    {
        if (SetRateLimitDecoder.TryWrap(command, out var limit))
            return Words(Market.Traffic.RateLimits.FaultIn(limit)) ?? FaultIn(limit.Member, floor);
        if (!SetQuoteBudgetDecoder.TryWrap(command, out var budget))
            return "only quote-budget and rate-limit lines may stand here";

        return Words(Market.Traffic.QuoteBudgets.FaultIn(budget))
            ?? (classes.Contains(budget.ClassName) ? FaultIn(budget.Member, floor) : $"the listing has no class {budget.ClassName}");
    }

    private static string? FaultIn(MemberName member, Floor floor) =>
        member.IsEmpty || floor.Members.Skip(1).Any(name => name.ToString().Equals(member.ToString(), StringComparison.OrdinalIgnoreCase))
            ? null
            : $"the test has no member {member}: they are {Floor.Specialist}, T1 and so on, and F1";

    private static string? Words(ReadOnlySpan<byte> fault) => fault.IsEmpty ? null : System.Text.Encoding.UTF8.GetString(fault);
}
