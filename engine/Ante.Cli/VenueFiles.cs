using System.CommandLine;
using Ante.Client;

namespace Ante.Cli;

/// <summary>A venue file as the commands use it: read however it was saved, with the data directories that it names.</summary>
internal static class VenueFiles
{
    public static Option<string> Flag() => Flags.Text("--venue", "FILE", "A venue of several partitions, instead of one server.");

    public static bool IsOne(string path) => path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase);

    public static VenueFile Read(string path) => Parse(TextOf(path), path);

    /// <summary>Null if the file names no data directory, as a member's does not.</summary>
    /// <exception cref="InputException">A directory that it names is not there.</exception>
    public static KeyRing? Keys(this VenueFile venue)
    {
        var folders = venue.Partitions.SelectMany(partition => partition.Folders).ToList();
        return folders.Find(folder => !Directory.Exists(folder)) is { } missing
            ? throw new InputException($"{venue.Path}: there is no directory {missing}; ante venue init makes it")
            : folders.Count == 0 ? null : new KeyRing(folders.ConvertAll(folder => new DataDirectory(folder).Keys));
    }

    public static KeyRing NeededKeys(this VenueFile venue) =>
        venue.Keys() ?? throw new InputException($"{venue.Path}: no partition has data, so there are no keys");

    /// <summary>One directory with a journal for each partition.</summary>
    public static List<DataDirectory> Journals(this VenueFile venue) =>
    [
        .. venue.Partitions.Select(partition =>
            partition.Folders.Select(folder => new DataDirectory(folder)).FirstOrDefault(data => data.HasJournal)
            ?? throw new InputException($"{venue.Path}: partition {partition.Name} has no data directory with a journal here")),
    ];

    /// <summary>Written as it was saved, aside and then renamed, so that a client never reads half a file.</summary>
    public static void GiveClass(string path, ClassName name, int place)
    {
        var saved = TextOf(path);
        if (Parse(saved, path).PlaceOf(name) == place)
            return;

        var changed = saved with { Text = VenueFileEditor.WithClass(saved.Text, name.ToString(), place) };
        if (Parse(changed, path).PlaceOf(name) != place)
            throw new InputException($"{path}: move {name} to its new partition's classes by hand");

        var target = UserFile.BehindLinks(path).FullName;
        using (var file = new FileStream($"{target}.new", FileMode.Create, FileAccess.Write))
        {
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(target));
            file.Write(changed.ToBytes());
            file.Flush(flushToDisk: true);
        }

        Server.Disks.BusyFiles.Replace($"{target}.new", target);
    }

    private static SavedText TextOf(string path) => TextSource.FromPath(path).Within(VenueFile.Limit).Whole();

    private static VenueFile Parse(SavedText text, string path)
    {
        try
        {
            return VenueFile.From(() => text, path);
        }
        catch (FormatException problem)
        {
            throw new InputException(problem.Message);
        }
    }
}
