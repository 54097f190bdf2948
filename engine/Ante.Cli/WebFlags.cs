using System.CommandLine;
using System.Globalization;
using System.Net;
using Ante.Floor;

namespace Ante.Cli;

/// <summary>The flags that say where the floor console listens, and by which names it is known.</summary>
internal sealed class WebFlags(string meaning)
{
    private const int MaxHostNames = 16;

    private readonly Option<IPEndPoint> address = new("--web")
    {
        Description = $"{meaning} It is on 127.0.0.1:{FloorOptions.DefaultPort} unless set, and port 0 picks a free one.",
        HelpName = "[ADDRESS:]PORT",
        Arity = ArgumentArity.ZeroOrOne,
        CustomParser = result =>
        {
            var text = result.Tokens is [var token] ? token.Value : $"{FloorOptions.DefaultPort}";
            if (ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port))
                return new IPEndPoint(IPAddress.Loopback, port);
            if (!IPEndPoint.TryParse(text, out var given) || !text.EndsWith($":{given.Port}", StringComparison.Ordinal))
                result.AddError($"--web must be a port, or an IP address and a port as in 0.0.0.0:8080, not \"{text}\".");
            return given;
        },
    };

    private readonly Option<string[]> hostNames = new("--web-host")
    {
        Description = $"A name by which browsers may reach the console, beside localhost and any IP address. Up to {MaxHostNames} times.",
        HelpName = "NAME",
        Arity = new ArgumentArity(1, MaxHostNames),
    };

    public Option[] All => [address, hostNames];

    /// <summary>Null without <c>--web</c>.</summary>
    public IPEndPoint? AddressIn(ParseResult given) => given.GetValue(address);

    public string[] HostNamesIn(ParseResult given)
    {
        var names = given.GetValue(hostNames) ?? [];
        return Array.Find(names, name => Uri.CheckHostName(name) != UriHostNameType.Dns) is { } wrong
            ? throw new InputException($"--web-host must be a name with no port, such as floor.example.com, not \"{wrong}\"")
            : names;
    }
}
