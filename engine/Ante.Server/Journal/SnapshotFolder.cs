using System.Globalization;
using Ante.Market.Snapshots;

namespace Ante.Server.Journal;

/// <summary>The snapshots, each named for the last journal record that it includes.</summary>
internal sealed class SnapshotFolder(IDisk disk)
{
    private const string Folder = "snapshots";
    private const string Aside = $"{Folder}/unfinished";

    public static string NameOf(long input) => FormattableString.Invariant($"{Folder}/{input:D16}.snapshot");

    /// <summary>Newest first.</summary>
    public List<long> All() =>
    [
        .. from name in disk.List(Folder)
           let input = long.TryParse(Path.GetFileNameWithoutExtension(name), CultureInfo.InvariantCulture, out var parsed) ? parsed : 0
           where input > 0 && name == NameOf(input)
           orderby input descending
           select input,
    ];

    /// <summary>Null if it is damaged or gone.</summary>
    public SnapshotFile.Summary? Check(long input)
    {
        using var file = disk.Open(NameOf(input), FileAccess.Read);
        return file is null ? null : Check(file, input);
    }

    /// <summary>Null if it is damaged or gone.</summary>
    public StateMachine? Load(long input)
    {
        var path = disk.PathOf(NameOf(input));
        using var file = disk.Open(NameOf(input), FileAccess.Read);
        try
        {
            return file is not null && Check(file, input) is { } summary ? SnapshotFile.Load(file, summary) : null;
        }
        catch (SnapshotException problem)
        {
            throw new StorageException($"{path}: {problem.Message}");
        }
    }

    /// <summary>The newest that is whole, or else the market before its first input.</summary>
    public StateMachine LoadNewest(Action<string> report)
    {
        foreach (var input in All())
        {
            if (Load(input) is { } machine)
                return machine;
            report($"{disk.PathOf(NameOf(input))}: the snapshot is damaged, so it is passed over");
        }

        return new StateMachine(RunSettings.None);
    }

    /// <summary>
    /// The inputs and events that it includes are made lasting first, and it gets its name only once it is lasting itself.
    /// </summary>
    /// <param name="synced">How far they are known to be lasting already.</param>
    /// <returns>Its path.</returns>
    public string Write(StateMachine machine, Progress synced)
    {
        Log.Journal(disk).SyncFrom(synced.Input);
        Log.Events(disk).SyncFrom(synced.Blocks);
        try
        {
            using var file = disk.Create(Aside);
            SnapshotFile.Write(file, machine);
            file.Sync();
        }
        catch (IOException)
        {
            // On a full disk the journal needs the room more.
            disk.Delete(Aside);
            throw;
        }

        disk.Rename(Aside, NameOf(machine.Progress.Input));
        disk.SyncFolder(Folder);
        return disk.PathOf(NameOf(machine.Progress.Input));
    }

    /// <summary>One that is not what its name says counts as damaged, since snapshots are ordered and found by name.</summary>
    private SnapshotFile.Summary? Check(IDiskFile file, long input) =>
        SnapshotFile.Check(file, disk.PathOf(NameOf(input))) is { Progress.Blocks: >= 0 } summary && summary.Progress.Input == input
            ? summary
            : null;
}
