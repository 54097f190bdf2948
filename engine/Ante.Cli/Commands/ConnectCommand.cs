using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using Ante.Client;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Server.Gateway;

namespace Ante.Cli.Commands;

internal static class ConnectCommand
{
    private const string Examples = """
        T1 quote A 50@2.00 20@2.20    F1 buy o1 A 10@2.20    F1 sell o2 A 10@market    F1 cancel o1
        SPEC open A    SPEC execute F1/o1    SPEC book F1/o1    T1 books A    halt A    wait 5s    snapshot
        """;

    public static Command Create()
    {
        var data = Flags.Data(isRequired: false);
        var port = Flags.Port("The server's UDP port.");
        var to = Flags.Text("--to", "HOST[:PORT]", "The server, when it is not the data directory's.");
        var key = Flags.Text("--key", "FILE", "Act as this key's member alone, and see only its events.");
        var script = Flags.Files<string>("SCRIPT", "The lines to send. Without it, standard input.", ArgumentArity.ZeroOrOne);
        var command =
            new Command("connect", "Send script lines to a live server, each as the member who heads it.") { data, port, to, key, script };
        command.SetAction(given =>
        {
            // A file is read whole first, so that one with a bad line changes nothing.
            var lines = given.GetValue(script) is { } path and not "-" ? ScriptParser.Parse(TextSource.FromPath(path)).ToList() : null;
            var directory = given.GetValue(data) is { } folder ? new DataDirectory(folder) : null;
            var keyPath = given.GetValue(key) ?? directory?.Keys.PathOf(ExchangeOperator.Name)
                ?? throw new InputException("connect needs --data or --key");
            var server = given.GetValue(to) is { } host ? Resolve(host) : directory?.ReadAddress() ?? Resolve("127.0.0.1");
            server.Port = given.GetValue(port) ?? server.Port;
            Connect(
                new ClientOptions { Server = server, Key = ReadKey(keyPath) }, given.GetValue(key) is null ? directory?.Keys : null, lines);
        });
        return command;
    }

    private static void Connect(ClientOptions options, KeyFolder? allKeys, List<ScriptLine>? script)
    {
        using var output = Terminal.OpenOutput();
        output.AutoFlush = true;
        MemberKey? KeyOf(string member) => member == options.Key.Member.ToString() ? options.Key : allKeys?.Find(new MemberName(member));

        var transcriber = new Transcriber(words => output.WriteLine($"> {words}"));
        using var venue = new LiveVenue(options, KeyOf, transcriber) { Admitted = member => allKeys?.AddIfMissing(member) };
        var runner = new ScriptRunner(venue, transcriber);
        var isPrompt = script is null && !Console.IsInputRedirected;
        if (isPrompt)
            Console.Error.WriteLine($"Connected to udp://{options.Server} as {options.Key.Member}. Type script lines, help or quit.");

        foreach (var line in script ?? WhileIdling(isPrompt ? Typed() : ScriptParser.Parse(TextSource.FromPath("-")), venue, isPrompt))
        {
            if (!isPrompt && line.Statement is SetDate { Date: var date } && transcriber.Market.TradingDay is { } today && today != date)
                throw new InputException($"the script is for {date:O}, but the server's trading day is {today:O}; serve takes --clock");
            if (!isPrompt)
                output.WriteLine(InputException.Printable(line.Text));
            runner.Run(line.Statement);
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
    private static IEnumerable<ScriptLine> WhileIdling(IEnumerable<ScriptLine> lines, LiveVenue venue, bool showsPrompt)
    {
        var reader = lines.GetEnumerator();
        while (true)
        {
            if (showsPrompt)
                Console.Error.Write("ante> ");
            var hasNext = Task.Run(reader.MoveNext);
            while (!((IAsyncResult)hasNext).AsyncWaitHandle.WaitOne(1))
                venue.Idle();
            if (!hasNext.GetAwaiter().GetResult())
                yield break;
            yield return reader.Current;
        }
    }

    private static MemberKey ReadKey(string path)
    {
        try
        {
            return File.Exists(path) ? KeyFolder.Read(path) : throw new InputException($"{path}: no such file");
        }
        catch (FormatException problem)
        {
            throw new InputException($"{path}: {problem.Message}");
        }
    }

    private static IPEndPoint Resolve(string hostAndPort)
    {
        if (!Uri.TryCreate(hostAndPort.Contains("://") ? hostAndPort : $"udp://{hostAndPort}", UriKind.Absolute, out var uri))
            throw new InputException($"--to must be HOST or HOST:PORT, not \"{hostAndPort}\"");

        try
        {
            var address = Dns.GetHostAddresses(uri.DnsSafeHost).OrderBy(address => address.AddressFamily).First();
            return new IPEndPoint(address, uri.Port > 0 ? uri.Port : Schema.DefaultPort);
        }
        catch (Exception problem) when (problem is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new InputException($"--to: there is no host \"{uri.Host}\" to connect to");
        }
    }
}
