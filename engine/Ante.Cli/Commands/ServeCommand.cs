using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Ante.Scripts;
using Ante.Scripts.Running;
using Ante.Server;

namespace Ante.Cli.Commands;

internal static class ServeCommand
{
    private static readonly string[] ClockFormats =
        ["yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss", "yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss"];

    public static Command Create()
    {
        var data = Options.Data(isRequired: true);
        var port = Options.Port("The UDP port, instead of the one in the settings. 0 picks a free one.");
        var setUp =
            new Option<string>("--setup") { Description = "A script that a new directory's market starts with.", HelpName = "SCRIPT" };
        var clock = Options.Parsed<DateTime>(
            "--clock", "TIME", "Start the clock at this New York time.", "a time from 2000 to 2099 such as 2029-01-02T09:30", text =>
            DateTime.TryParseExact(text, ClockFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            && TradingCalendar.IsInRange(DateOnly.FromDateTime(time)) ? time : null);
        var command = new Command("serve", "Run the exchange until Ctrl-C.") { data, port, setUp, clock };
        command.SetAction(
            given =>
                Serve(new DataDirectory(given.GetRequiredValue(data)), given.GetValue(port), given.GetValue(setUp), given.GetValue(clock)));
        return command;
    }

    private static void Serve(DataDirectory data, int? port, string? setUpPath, DateTime? clock)
    {
        var options = data.ReadSettings();
        options = options with { Port = port ?? options.Port };
        var (name, script) = ReadSetUp(data, setUpPath);
        var setUp = SetUp.From(TextSource.FromText(name, script), clock, options.Limits);

        using var interruption = new Interruption();
        using var server = Listen(options, data);
        data.Complete(options, script, setUp.Members);
        data.WriteAddress(server.Address);
        foreach (var rejection in setUp.Rejections)
            Exit.Warn(rejection);

        server.SetUp(setUp.Inputs);
        Load.WarmUp.Run();
        server.Start();
        Console.WriteLine($"ready on udp://{server.Address}");
        interruption.Token.WaitHandle.WaitOne();
    }

    private static (string Name, string Script) ReadSetUp(DataDirectory data, string? givenPath)
    {
        static string Read(string path) => string.Concat(TextSource.FromPath(path).Lines().Select(line => line.Text + "\n"));

        var kept = File.Exists(data.SetUpPath) ? Read(data.SetUpPath) : null;
        var given = givenPath is null ? null : Read(givenPath);
        return kept is not null && given is not null && given != kept
            ? throw new InputException($"{data.SetUpPath}: this directory already has another set-up")
            : (givenPath ?? data.SetUpPath, given ?? kept ?? "");
    }

    private static ExchangeServer Listen(ServerOptions options, DataDirectory data)
    {
        try
        {
            return new ExchangeServer(options, data.Keys);
        }
        catch (SocketException problem)
        {
            var cause = problem.SocketErrorCode == SocketError.AddressAlreadyInUse ? "the port is in use" : problem.Message;
            throw new InputException($"cannot listen on udp://{new IPEndPoint(options.Bind, options.Port)}: {cause}");
        }
    }
}
