using System.Net;
using Ante.Server;
using Ante.Server.Gateway;

namespace Ante.Cli;

/// <summary>The files of one exchange.</summary>
internal sealed class DataDirectory(string path)
{
    public KeyFolder Keys { get; } = new(Path.Combine(path, "keys"));

    public string SettingsPath => Path.Combine(path, "settings.toml");

    public string SetUpPath => Path.Combine(path, "setup.ante");

    /// <summary>Where the server that ran last was listening, which its flags may have made differ from its settings.</summary>
    private string AddressPath => Path.Combine(path, "address");

    public ServerOptions ReadSettings() => File.Exists(SettingsPath) ? SettingsFile.Read(TextSource.FromPath(SettingsPath)) : new();

    /// <summary>Writes whatever a new directory lacks.</summary>
    public void Complete(ServerOptions options, string setUp, IEnumerable<MemberName> members)
    {
        Directory.CreateDirectory(path);
        if (!File.Exists(SettingsPath))
            File.WriteAllText(SettingsPath, SettingsFile.Write(options));
        if (!File.Exists(SetUpPath))
            File.WriteAllText(SetUpPath, setUp);
        foreach (var member in members)
            Keys.AddIfMissing(member);
    }

    public void WriteAddress(IPEndPoint listening)
    {
        var host = listening.Address.Equals(IPAddress.Any) ? IPAddress.Loopback
            : listening.Address.Equals(IPAddress.IPv6Any) ? IPAddress.IPv6Loopback
            : listening.Address;
        File.WriteAllText(AddressPath, $"{new IPEndPoint(host, listening.Port)}\n");
    }

    public IPEndPoint ReadAddress() =>
        File.Exists(AddressPath) && IPEndPoint.TryParse(File.ReadAllText(AddressPath).Trim(), out var address)
        ? address
        : throw new InputException($"{path}: no server has run in this directory");
}
