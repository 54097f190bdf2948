using System.CommandLine;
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
            if (unneeded.Find(name => copies is not null && File.Exists(copies.PathOf(name))) is { } clash)
                throw new InputException($"{copies!.PathOf(clash)}: the archive already has this file");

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
