using System.CommandLine;
using System.Security.Cryptography;
using Ante.Server.Disks;
using Ante.Server.Journal;

namespace Ante.Cli.Commands;

internal static class PruneCommand
{
    private const int DefaultKeep = 2;

    public static Command Create()
    {
        var directory = Flags.Directory();
        var keep =
            Flags.Number("--keep", $"How many whole snapshots to keep, with all after them ({DefaultKeep} unless set).", 1, 10_000);
        var archive = Flags.Text("--archive", "FOLDER", "Copy the files here before they are deleted.");
        var command =
            new Command("prune", "Delete or archive what a start no longer needs. A server may be running.") { directory, keep, archive };
        command.SetAction(given =>
        {
            var disk = DataDirectory.Existing(given.GetRequiredValue(directory)).Disk;
            var unneeded = Pruning.Unneeded(disk, given.GetValue(keep) ?? DefaultKeep);
            var copies = given.GetValue(archive) is { } folder ? new RealDisk(folder) : null;
            if (copies is not null && IsSameFolder(copies, disk))
                throw new InputException("--archive: that is the data directory itself");
            if (unneeded.Find(name => copies is not null && IsAnother(copies.PathOf(name), disk.PathOf(name))) is { } clash)
                throw new InputException($"{copies!.PathOf(clash)}: the archive already has another file of this name");

            foreach (var name in unneeded)
            {
                if (copies is not null)
                    Copy(disk, name, copies);
                disk.Delete(name);
            }

            Console.WriteLine($"{unneeded.Count:N0} files {(copies is null ? "deleted" : "archived")}");
        });
        return command;
    }

    /// <summary>Asks the disk, since links can give one folder many paths.</summary>
    private static bool IsSameFolder(RealDisk archive, RealDisk data)
    {
        var mark = $"journal/{Guid.NewGuid()}";
        using var marked = File.Create(data.PathOf(mark), 0, FileOptions.DeleteOnClose);
        return File.Exists(archive.PathOf(mark));
    }

    private static bool IsAnother(string archived, string original) => File.Exists(archived) && HashOf(archived) != HashOf(original);

    private static string HashOf(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexString(SHA256.HashData(file));
    }

    /// <summary>The copy is lasting before the file may go.</summary>
    private static void Copy(RealDisk from, string name, RealDisk to)
    {
        var aside = $"{name}.new";
        to.Create(aside).Dispose();
        File.Copy(from.PathOf(name), to.PathOf(aside), overwrite: true);
        using (var copy = to.Open(aside, FileAccess.ReadWrite))
            copy!.Sync();
        to.Rename(aside, name);
        to.SyncFolder(name.Split('/')[0]);
    }
}
