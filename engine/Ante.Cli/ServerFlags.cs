using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using Ante.Client;
using Ante.Server.Gateway;

namespace Ante.Cli;

/// <summary>The flags that name a running server, and whom to be there.</summary>
internal sealed class ServerFlags(string keyMeaning)
{
    private readonly Option<string> data = Flags.Data(isRequired: false);
    private readonly Option<int?> port = Flags.Port("The server's UDP port.");
    private readonly Option<string> to = Flags.Text("--to", "HOST[:PORT]", "The server's UDP address, if not the data directory's.");
    private readonly Option<string> key = Flags.Text("--key", "FILE", keyMeaning);
    private readonly Option<string> venue = VenueFiles.Flag();
    private VenueFile? venueFile;

    public Option[] All => [data, port, to, venue, key];

    /// <summary>The directory's keys, or the venue's, unless one key was named.</summary>
    public KeyRing? AllKeys(ParseResult given) => given.GetValue(key) is not null ? null
        : given.GetValue(venue) is { } file ? VenueIn(file).Keys()
        : given.GetValue(data) is { } folder ? new KeyRing([new DataDirectory(folder).Keys])
        : null;

    /// <summary>As the named key's member, or else as the operator.</summary>
    public ClientOptions Read(ParseResult given)
    {
        var file = given.GetValue(venue);
        if (file is not null && Array.Find<Option>([data, port, to], flag => given.GetResult(flag) is not null) is { } stray)
            throw new InputException($"--venue names the servers, so {stray.Name} cannot go with it");

        var keyPath = given.GetValue(key) ?? AllKeys(given)?.PathOf(ExchangeOperator.Name) ?? throw new InputException(file is null
            ? $"{given.CommandResult.Command.Name} needs --data or --key"
            : $"{file}: no partition has data, so name a key by --key");
        if (file is not null)
            return new ClientOptions { Venue = VenueIn(file), Key = ReadKey(keyPath) };

        var server = given.GetValue(to) is { } host ? Resolve(host)
            : given.GetValue(data) is { } folder ? new DataDirectory(folder).ReadAddress()
            : Resolve("127.0.0.1");
        server.Port = given.GetValue(port) ?? server.Port;
        return new ClientOptions { Server = server, Key = ReadKey(keyPath) };
    }

    public static MemberKey ReadKey(string path)
    {
        try
        {
            return KeyFolder.Read(path);
        }
        catch (IOException problem)
        {
            throw new InputException(problem.Message);
        }
        catch (FormatException problem)
        {
            throw new InputException($"{path}: {problem.Message}");
        }
    }

    public static IPEndPoint Resolve(string hostAndPort)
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

    /// <summary>It is read once, since it may be a pipe.</summary>
    private VenueFile VenueIn(string path) => venueFile ??= VenueFiles.Read(path);
}
