using System.CommandLine;
using Ante.Scripts.Running;

namespace Ante.Cli.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var files = Flags.Files<string[]>("FILE", "A script, or - for standard input.", ArgumentArity.OneOrMore);
        var check = new Option<bool>("--check") { Description = "Compare what happens with the events that each file expects." };
        var command =
            new Command("run", "Run a script on the real engine with a simulated clock, and print the transcript.") { files, check };
        command.SetAction(given => (given.GetValue(check), given.GetRequiredValue(files)) switch
        {
            (true, var paths) => Check(paths),
            (false, [var path]) => Run(path),
            _ => Exit.BadInput("run takes one script, or several with --check"),
        });
        return command;
    }

    private static int Run(string path)
    {
        using var output = Terminal.OpenOutput();
        ScriptRunner.Transcribe(TextSource.FromPath(path), output);
        return Exit.Fine;
    }

    private static int Check(string[] paths)
    {
        var failed = 0;
        foreach (var source in paths.Select(path => TextSource.FromPath(path).Within(TextSource.CheckedScript)))
        {
            var expected = string.Join('\n', source.Lines().Select(line => InputException.Printable(line.Text)));
            if (Transcript.Parse(expected).Count == 0)
                throw new InputException($"{source.Name}: there is no command to check");

            var actual = new StringWriter();
            ScriptRunner.Transcribe(TextSource.FromText(source.Name, expected), actual);
            if (Transcript.FirstDifference(expected, actual.ToString()) is { } difference)
            {
                failed++;
                Console.WriteLine($"{source.Name}: {difference}");
            }
        }

        Console.WriteLine($"{paths.Length - failed} passed, {failed} failed");
        return failed == 0 ? Exit.Fine : Exit.CheckFailed;
    }
}
