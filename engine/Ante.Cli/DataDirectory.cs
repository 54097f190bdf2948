using System.Net;
using Ante.Cluster;
using Ante.Server;
using Ante.Server.Disks;
using Ante.Server.Gateway;
using Ante.Server.Logs;

namespace Ante.Cli;

/// <summary>The files of one exchange.</summary>
internal sealed class DataDirectory(string path)
{
    private static readonly TextLimit AddressLimit = new("an address file", Characters: 1024);

    public KeyFolder Keys { get; } = new(Path.Combine(path, "keys"));

    public RealDisk Disk { get; } = new(path);

    public NodeDirectory AsNode { get; } = new(path);

    public bool HasJournal => Log.Journal(Disk).Segments().Count > 0;

    public string SettingsPath => Path.Combine(path, "settings.toml");

    /// <summary>Where the server that ran last was listening, which its flags may have made differ from its settings.</summary>
    private string AddressPath => Path.Combine(path, "address");

    public ServerOptions ReadSettings() => Path.Exists(SettingsPath) ? SettingsFile.Read(TextSource.FromPath(SettingsPath)) : new();

    /// <exception cref="InputException">No server has run there.</exception>
    public static DataDirectory Existing(string path) =>
        new DataDirectory(path) is { HasJournal: true } data ? data : throw new InputException($"{path}: there is no journal here");

    public static bool IsEveryAddress(IPAddress address) => address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);

    /// <summary>Makes the directory if it is new, and keeps every other server out until the result is disposed.</summary>
    public IDisposable Claim(ServerOptions options)
    {
        Directory.CreateDirectory(path);
        var claim = FolderLock.TryTake(path) ?? throw new InputException($"{path}: another server is using this directory");
        if (!File.Exists(SettingsPath))
        {
            File.WriteAllText($"{SettingsPath}.new", SettingsFile.Write(options));
            using (var written = Disk.Open("settings.toml.new", FileAccess.ReadWrite))
                written!.Sync();
            Disk.Rename("settings.toml.new", "settings.toml");
        }

        return claim;
    }

    public void WriteAddress(IPEndPoint listening)
    {
        var host = listening.Address.Equals(IPAddress.Any) ? IPAddress.Loopback
            : listening.Address.Equals(IPAddress.IPv6Any) ? IPAddress.IPv6Loopback
            : listening.Address;
        BusyFiles.Change(() => File.WriteAllText(AddressPath, $"{new IPEndPoint(host, listening.Port)}\n"));
    }

    /// <summary>If it is a node's, every client that is then given this address also knows the others, in case this one is down.</summary>
    public IPEndPoint ReadAddress()
    {
        if (AsNode.IsNode)
            Client.KnownClusters.Add([.. ReadSettings().Cluster.Nodes]);
        return File.Exists(AddressPath)
            && IPEndPoint.TryParse(TextSource.FromPath(AddressPath).Within(AddressLimit).Whole().Text.Trim(), out var address)
            ? address
            : throw new InputException($"{path}: no server has run in this directory");
    }
}
