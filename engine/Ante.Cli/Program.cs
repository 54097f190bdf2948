using System.CommandLine;
using Ante.Cli;
using Ante.Cli.Commands;

var ante = new Command("ante", "Ante, an options exchange engine.")
{
    DemoCommand.Create(),
    RunCommand.Create(),
    ImportCommand.Create(),
    ServeCommand.Create(),
    ConnectCommand.Create(),
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
};

var parsed = ante.Parse(args.Length > 0 ? args : ["--help"], new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
    return Exit.BadInput($"{parsed.Errors[^1].Message} Try --help.");

try
{
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
{
    return Exit.BadInput(problem.Message);
}
