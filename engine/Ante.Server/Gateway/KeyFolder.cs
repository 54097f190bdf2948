namespace Ante.Server.Gateway;

/// <summary>A folder with a file for each member's key, private to its owner.</summary>
internal sealed class KeyFolder(string folder) : IKeyStore
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private static readonly TextLimit Limit = new("a key file", Characters: 1024);

    private readonly string fullPath = Path.GetFullPath(folder);
    private DateTime lastChange;

    /// <exception cref="FormatException">The file does not hold a key.</exception>
    public static MemberKey Read(string path) => MemberKey.Parse(SavedText.Read(path, Limit).Text);

    public string PathOf(MemberName member) => Path.Combine(folder, $"{member}.key");

    public MemberKey? Find(MemberName member)
    {
        try
        {
            return File.Exists(PathOf(member)) && Read(PathOf(member)) is var key && key.Member == member ? key : null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or FormatException)
        {
            // A key that cannot be read lets nobody in, and must not stop the gateway.
            return null;
        }
    }

    /// <summary>Writing or deleting a key changes the folder's time. That time is coarse, so for a while it is not trusted.</summary>
    public bool MayHaveChanged()
    {
        var before = lastChange;
        lastChange = Directory.GetLastWriteTimeUtc(fullPath);
        return lastChange != before || (DateTime.UtcNow - lastChange).Duration() < TimeSpan.FromSeconds(2);
    }

    public void AddIfMissing(MemberName member)
    {
        if (!File.Exists(PathOf(member)))
            Write(MemberKey.Generate(member));
    }

    /// <summary>Written aside and then renamed, so that a logon never sees half a key.</summary>
    public void Write(MemberKey key)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(folder);
        }
        else
        {
            Directory.CreateDirectory(folder, OwnerOnly | UnixFileMode.UserExecute);
            options.UnixCreateMode = OwnerOnly;
        }

        var aside = PathOf(key.Member) + ".new";
        using (var file = new FileStream(aside, options))
        {
            file.Write(System.Text.Encoding.ASCII.GetBytes(key.Export()));
            file.Flush(flushToDisk: true);
        }

        BusyFiles.Replace(aside, PathOf(key.Member));
        SystemSync.Folder(folder);
    }

    public void Delete(MemberName member)
    {
        BusyFiles.Delete(PathOf(member));
        SystemSync.Folder(folder);
    }
}
