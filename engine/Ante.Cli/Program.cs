using System.CommandLine;
using Ante.Cli;
using Ante.Cli.Commands;

var ante = new Command("ante", "Ante, an options exchange engine.")
{
    DemoCommand.Create(),
    RunCommand.Create(),
    ImportCommand.Create(),
    new ServeCommand(),
    ConnectCommand.Create(),
    FloorCommand.Create(),
    LinkCommand.Create(),
    new FixCommand(),
    new AutoQuoteCommand(),
    KeyCommand.Create(),
    VenueCommand.Create(),
    ReplayCommand.Create(),
    new ReportCommand(),
    new CompareCommand(),
    VerifyCommand.Create(),
    PruneCommand.Create(),
    SimulateCommand.Create(),
    new LatencyCommand(),
    new CapacityCommand(),
    new DrillCommand(),
    DiffCommand.Create(),
    BarePeerCommand.Create(),
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
};

var parsed = ante.Parse(args.Length > 0 ? args : ["--help"], new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
{
    // A mistyped flag makes its value an error too, but it is the flag that the user must mend.
    var flag = parsed.UnmatchedTokens.FirstOrDefault(token => token.StartsWith('-'));
    return Exit.BadInput($"{(flag is null ? parsed.Errors[^1].Message : $"There is no option {flag}.")} Try --help.");
}

if (Array.IndexOf(args, "") is > 0 and var empty)
    return Exit.BadInput($"the argument after {args[empty - 1]} is empty");

try
{
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
{
    return Exit.BadInput(problem.Message);
}
catch (OutOfMemoryException)
{
    return Exit.BadInput("there is not enough memory. A server's pools are sized by orders and claims in its settings.");
}
