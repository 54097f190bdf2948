using System.CommandLine;
using Ante.Client;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;

namespace Ante.Cli.Commands;

internal static class ConnectCommand
{
    private const string Examples = """
        T1 quote A 50@2.00 20@2.20    F1 buy o1 A 10@2.20    F1 sell o2 A 10@market    F1 cancel o1
        SPEC open A    SPEC execute F1/o1    SPEC book F1/o1    T1 books A    halt A    wait 5s    snapshot
        """;

    public static Command Create()
    {
        var server = new ServerFlags("Act as this key's member alone, and see only its events.");
        var script = Flags.Files<string>("SCRIPT", "The lines to send. Without it, standard input.", ArgumentArity.ZeroOrOne);
        var command =
            new Command("connect", "Send script lines to a live server, each as the member who heads it.") { script };
        Array.ForEach(server.All, command.Add);
        command.SetAction(given =>
        {
            // A file is read whole first, so that one with a bad line changes nothing.
            var lines = given.GetValue(script) is { } path and not "-"
                ? ScriptParser.Parse(TextSource.FromPath(path).Within(TextSource.HeldScript)).ToList()
                : null;
            Connect(server.Read(given), server.AllKeys(given), lines);
        });
        return command;
    }

    private static void Connect(ClientOptions options, KeyRing? allKeys, List<ScriptLine>? script)
    {
        using var output = Terminal.OpenCommentary();
        MemberKey? KeyOf(string member) => member == options.Key.Member.ToString() ? options.Key : allKeys?.Find(new MemberName(member));

        var transcriber = new Transcriber(words => output.WriteLine($"> {words}"));
        using var venue = new LiveVenue(options, KeyOf, transcriber) { Admitted = member => allKeys?.AddIfMissing(member) };
        var runner = new ScriptRunner(venue, transcriber);
        var isPrompt = script is null && !Console.IsInputRedirected;
        if (isPrompt)
            Console.Error.WriteLine($"Connected to {options.Whereabouts} as {options.Key.Member}. Type script lines, help or quit.");

        string? toldDown = null;
        void WarnOfLoss()
        {
            if (venue.WhyPartlyDown is { } why && why != toldDown)
                Exit.Warn($"part of the venue is down, and its events are not shown: {toldDown = why}");
        }

        void Idle()
        {
            venue.Idle();
            runner.Requote();
            WarnOfLoss();
        }

        WarnOfLoss();
        foreach (var line in script ?? WhileIdling(isPrompt ? Typed() : ScriptParser.Parse(TextSource.FromPath("-")), Idle, isPrompt))
        {
            if (!isPrompt && line.Statement is SetDate { Date: var date } && transcriber.Market.TradingDay is { } today && today != date)
                throw new InputException($"the script is for {date:O}, but the server's trading day is {today:O}; serve takes --clock");
            if (!isPrompt)
                output.WriteLine(InputException.Printable(line.Text));
            runner.Run(line.Statement);
            WarnOfLoss();
        }
    }

    /// <summary>At a prompt a mistyped line is no reason to stop.</summary>
    private static IEnumerable<ScriptLine> Typed()
    {
        for (var number = 1; Console.ReadLine() is { } text && text.Trim() is not ("quit" or "exit"); number++)
        {
            if (text.Trim() is "help" or "?")
            {
                Console.Error.WriteLine(Examples);
                text = "";
            }

            var line = new ScriptLine(number, text, null);
            try
            {
                line = ScriptParser.Parse("stdin", number, text);
            }
            catch (InputException problem)
            {
                Exit.Warn(problem.Message);
            }

            yield return line;
        }
    }

    /// <summary>Waits for each line on another thread, while this one keeps the sessions alive and prints what happens.</summary>
    private static IEnumerable<ScriptLine> WhileIdling(IEnumerable<ScriptLine> lines, Action idle, bool showsPrompt)
    {
        var reader = lines.GetEnumerator();
        while (true)
        {
            if (showsPrompt)
                Console.Error.Write("ante> ");
            var hasNext = Task.Run(reader.MoveNext);
            while (!((IAsyncResult)hasNext).AsyncWaitHandle.WaitOne(1))
                idle();
            if (!hasNext.GetAwaiter().GetResult())
                yield break;
            yield return reader.Current;
        }
    }
}
