using System.CommandLine;
using Ante.Reports;
using Ante.Scripts.Parsing;

namespace Ante.Cli;

/// <summary>The options that choose a part of the journal by its time.</summary>
internal sealed class PeriodFlags
{
    public Option<string> From { get; } =
        Flags.Text("--from", "TIME", "Only from this New York time: 09:45 on each day, or 2029-01-02T09:45.");

    public Option<string> To { get; } = Flags.Text("--to", "TIME", "Only before this New York time.");

    public Period Read(ParseResult given) => new(Moment(From, given), Moment(To, given));

    private static WaitUntil? Moment(Option<string> option, ParseResult given)
    {
        try
        {
            return given.GetValue(option) is { } text ? Values.Moment(text) : null;
        }
        catch (FormatException problem)
        {
            throw new InputException($"{option.Name}: {problem.Message}");
        }
    }
}
