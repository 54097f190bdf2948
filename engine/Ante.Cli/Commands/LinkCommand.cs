using System.CommandLine;
using Ante.Client;
using Ante.Link;

namespace Ante.Cli.Commands;

internal static class LinkCommand
{
    public static Command Create()
    {
        var keys = Flags.Files<string[]>("KEY", "Two files: for each server, the key of a member admitted as an exchange.", new(2, 2));
        var to =
            Flags.Text("--to", "HOST[:PORT],HOST[:PORT]", "The two servers, when they are not those whose keys folders hold the keys.");
        var command = new Command("link", "Make two servers each other's away market, until Ctrl-C.") { keys, to };
        command.SetAction(given =>
        {
            var hosts = given.GetValue(to)?.Split(',', StringSplitOptions.TrimEntries);
            if (hosts is { Length: not 2 })
                throw new InputException("--to must name two servers, with a comma between");
            var ends = given.GetRequiredValue(keys).Select((key, place) => End(key, hosts?[place])).ToList();
            if (ends[0].Server.Equals(ends[1].Server))
                throw new InputException($"both keys are for udp://{ends[0].Server}, and a link needs two servers");
            Run(ends[0], ends[1]);
        });
        return command;
    }

    private static ClientOptions End(string keyPath, string? host) => new()
    {
        Key = ServerFlags.ReadKey(keyPath),
        Server = host is null
            ? new DataDirectory(Path.GetFullPath(Path.Combine(keyPath, "..", ".."))).ReadAddress()
            : ServerFlags.Resolve(host),
    };

    private static void Run(ClientOptions one, ClientOptions other)
    {
        using var interruption = new Interruption();
        using var bridge = new Bridge(one, other, words => Console.WriteLine(InputException.Printable(words)));
        while (!interruption.Token.IsCancellationRequested)
        {
            if (bridge.DoWork() == 0)
                bridge.Idle();
        }
    }
}
