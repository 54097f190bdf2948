using System.CommandLine;
using Ante.Cli.Commands;

namespace Ante.Cli;

/// <summary>The whole command line.</summary>
internal static class AnteCommand
{
    private const string Description = """
        Ante, an options exchange engine. Start with: ante demo
        The exit status is 0 if all is well, 1 if a check failed, and 2 for bad input.
        """;

    public static Command Create() => new("ante", Description)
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

    /// <summary>Runs nothing, and changes nothing.</summary>
    /// <exception cref="InputException">The arguments are not a command.</exception>
    public static ParseResult Parse(string[] arguments)
    {
        string[] words = arguments switch
        {
            [] => ["--help"],
            ["help", .. var topic] => [.. topic, "--help"],
            _ => arguments,
        };
        var parsed = Create().Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return Mistakes.FirstIn(parsed, words) is { } mistake ? throw new InputException(mistake) : parsed;
    }
}
