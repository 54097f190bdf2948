using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Ante.Market.Listing;
using Ante.Server.Gateway;

namespace Ante.Cluster.Watching;

/// <summary>
/// Keeps the members' keys the same on every node, whichever they are changed on: for each member the latest change wins. They are
/// not among the inputs, since no file but a key's own may hold it. Any thread may use it.
/// </summary>
internal sealed class KeyMirror
{
    private const string Name = "keys";
    private const string Heading = "ANTEKEYS 1";
    private const string Revoked = "revoked";

    private readonly SortedDictionary<string, (long Version, string Fingerprint)> known = new(StringComparer.Ordinal);
    private readonly Lock gate = new();
    private readonly KeyFolder keys;
    private readonly string folder;
    private readonly IDisk own;
    private long digest;

    /// <exception cref="StorageException">Its record of the keys is damaged.</exception>
    public KeyMirror(NodeDirectory directory)
    {
        (folder, own) = (directory.Market.PathOf("keys"), directory.Own);
        keys = new KeyFolder(folder);
        string[] lines = File.Exists(own.PathOf(Name)) ? File.ReadAllLines(own.PathOf(Name)) : [Heading];
        if (lines is not [Heading, .. var rest] || Parse(rest) is var changes && changes.Count != rest.Length)
            throw new StorageException($"{own.PathOf(Name)}: the file is damaged, or from a later version of Ante. Delete it.");

        changes.ForEach(change => known[change.Member.ToString()] = (change.Version, change.Value));
        Look();
        Save();
    }

    /// <summary>The same on two nodes that have nothing to tell each other.</summary>
    public long Digest => Volatile.Read(ref digest);

    public void LookForChanges()
    {
        lock (gate)
        {
            if (keys.MayHaveChanged() && Look())
                Save();
        }
    }

    /// <summary>With the secrets, so only for a link.</summary>
    public byte[] Export()
    {
        lock (gate)
        {
            var text = new StringBuilder();
            foreach (var (name, (version, fingerprint)) in known)
            {
                var key = keys.Find(new MemberName(name));
                if (FingerprintOf(key) == fingerprint)
                    text.Append(Line(name, version, key is null ? Revoked : Convert.ToHexString(key.Secret)));
            }

            return Encoding.ASCII.GetBytes(text.ToString());
        }
    }

    public void Merge(ReadOnlySpan<byte> exported)
    {
        lock (gate)
        {
            var hasChanged = Look();
            foreach (var (member, version, value) in Parse(Encoding.ASCII.GetString(exported).Split('\n')))
            {
                var key = value == Revoked ? null : MemberKey.Parse($"{member} {value}");
                var (fingerprint, mine) = (FingerprintOf(key), known.GetValueOrDefault(member.ToString()));
                if (version < mine.Version || (version == mine.Version && string.CompareOrdinal(fingerprint, mine.Fingerprint) <= 0))
                    continue;

                if (key is not null)
                    keys.Write(key);
                else if (File.Exists(keys.PathOf(member)))
                    keys.Delete(member);
                (known[member.ToString()], hasChanged) = ((version, fingerprint), true);
            }

            if (hasChanged)
                Save();
        }
    }

    private static string Line(string member, long version, string value) => FormattableString.Invariant($"{member} {version} {value}\n");

    private static string FingerprintOf(MemberKey? key) => key is null ? Revoked : Convert.ToHexString(SHA256.HashData(key.Secret), 0, 8);

    private static MemberName? MemberNamed(string text) =>
        text == ExchangeOperator.Name.ToString() ? ExchangeOperator.Name : Names.Parse(text);

    private static List<(MemberName Member, long Version, string Value)> Parse(string[] lines)
    {
        var changes = new List<(MemberName, long, string)>();
        foreach (var line in lines)
        {
            if (line.Split(' ') is [var name, var digits, var value] && MemberNamed(name) is { } member
                && long.TryParse(digits, CultureInfo.InvariantCulture, out var version))
            {
                changes.Add((member, version, value));
            }
        }

        return changes;
    }

    /// <summary>A folder that is gone is a loss to be made good, and a file that cannot be read is no revocation.</summary>
    private bool Look()
    {
        if (!Directory.Exists(folder))
        {
            var hadAny = known.Values.Any(each => each.Fingerprint != Revoked);
            known.Where(each => each.Value.Fingerprint != Revoked).ToList().ForEach(each => known.Remove(each.Key));
            return hadAny;
        }

        var hasChanged = false;
        var names = Directory.EnumerateFiles(folder, "*.key").Select(path => Path.GetFileNameWithoutExtension(path)).Union(known.Keys);
        foreach (var member in names.Select(MemberNamed).OfType<MemberName>().ToList())
        {
            var (key, mine) = (keys.Find(member), known.GetValueOrDefault(member.ToString()));
            if (FingerprintOf(key) == mine.Fingerprint || (key is null && File.Exists(keys.PathOf(member))))
                continue;

            var changedAt = key is null ? DateTime.UtcNow : File.GetLastWriteTimeUtc(keys.PathOf(member));
            (known[member.ToString()], hasChanged) = ((Math.Max(changedAt.Ticks, mine.Version + 1), FingerprintOf(key)), true);
        }

        return hasChanged;
    }

    private void Save()
    {
        var lines = known.Select(each => Line(each.Key, each.Value.Version, each.Value.Fingerprint));
        var bytes = Encoding.ASCII.GetBytes($"{Heading}\n{string.Concat(lines)}");
        using (var file = own.Create($"{Name}.new"))
        {
            file.Write(0, bytes);
            file.Sync();
        }

        own.Rename($"{Name}.new", Name);
        Volatile.Write(ref digest, BitConverter.ToInt64(SHA256.HashData(bytes)));
    }
}
