using Ante.Server.Gateway;

namespace Ante.Cli;

/// <summary>The keys folders of one server, or of all of a venue's, in each of which a member has the same key.</summary>
internal sealed class KeyRing(IReadOnlyList<KeyFolder> folders) : IKeyStore
{
    public IEnumerable<string> PathsOf(MemberName member) => folders.Select(folder => folder.PathOf(member));

    /// <summary>Where his key is, or else would be first.</summary>
    public string PathOf(MemberName member) => PathsOf(member).FirstOrDefault(File.Exists) ?? folders[0].PathOf(member);

    public MemberKey? Find(MemberName member) => folders.Select(folder => folder.Find(member)).FirstOrDefault(key => key is not null);

    public bool MayHaveChanged() => folders.Aggregate(false, (any, folder) => folder.MayHaveChanged() || any);

    public void AddIfMissing(MemberName member)
    {
        var key = Find(member) ?? MemberKey.Generate(member);
        foreach (var folder in folders.Where(folder => !File.Exists(folder.PathOf(member))))
            folder.Write(key);
    }

    public void Write(MemberKey key)
    {
        foreach (var folder in folders)
            folder.Write(key);
    }

    public void Delete(MemberName member)
    {
        foreach (var folder in folders.Where(folder => File.Exists(folder.PathOf(member))))
            folder.Delete(member);
    }

    /// <summary>Everyone who has a key in any of the folders.</summary>
    /// <exception cref="InputException">One has two different keys, or one that cannot be read.</exception>
    public List<MemberName> Members()
    {
        Dictionary<MemberName, (MemberKey Key, string Path)> found = [];
        var places = PathsOf(ExchangeOperator.Name).Select(path => Path.GetDirectoryName(path)!).Where(Directory.Exists);
        foreach (var path in places.SelectMany(place => Directory.GetFiles(place, "*.key")))
        {
            var key = ServerFlags.ReadKey(path);
            if (!found.TryAdd(key.Member, (key, path)) && found[key.Member].Key.Export() != key.Export())
                throw new InputException($"{path}: this differs from {found[key.Member].Path}; ante key rotate --venue mends that");
        }

        return [.. found.Keys];
    }
}
