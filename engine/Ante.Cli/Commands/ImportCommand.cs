using System.CommandLine;
using Ante.Scripts.Chains;

namespace Ante.Cli.Commands;

internal static class ImportCommand
{
    public static Command Create()
    {
        var file = Flags.Files<string>("CHAIN", "An option chain, or - for standard input.", ArgumentArity.ExactlyOne);
        var command = new Command("import", "Print a script that lists an option chain, quotes its prices and opens it.") { file };
        command.SetAction(given =>
        {
            var chain = ChainReader.Read(TextSource.FromPath(given.GetRequiredValue(file)));
            using (var output = Terminal.OpenOutput())
                ChainScript.Write(chain, output);
            foreach (var note in chain.Notes)
                Console.Error.WriteLine(note);
        });
        return command;
    }
}
