using Ante.Server.Disks;
using Ante.Server.Journal;

namespace Ante.Reports.Reading;

/// <summary>A data directory, which a server may be writing.</summary>
internal sealed class JournalSource(IDisk disk) : IRecordSource
{
    public const string GoesOn = "the journal goes on, with inputs whose events are not stored yet";

    public static StateMachine OldestSnapshot(IDisk disk, History history)
    {
        var snapshots = new SnapshotFolder(disk);
        var loaded = snapshots.All().Where(input => input + 1 >= history.FirstInput).Order().Select(snapshots.Load);
        return loaded.FirstOrDefault(machine => machine is not null)
            ?? throw new StorageException($"{disk.PathOf("snapshots")}: the journal is pruned, and no snapshot gives its names");
    }

    public void Tell(Narrator narrator, Notes notes)
    {
        using var history = new History(disk);
        if (history.IsPruned)
            TellStart(history, narrator, notes);
        if (!history.Tell(narrator))
            notes.Add(GoesOn);
    }

    /// <summary>What is kept begins before the oldest snapshot. Its names serve from the start, and its quotes from its own time.</summary>
    private void TellStart(History history, Narrator narrator, Notes notes)
    {
        var oldest = OldestSnapshot(disk, history);
        SnapshotNames.Teach(narrator.Register, oldest.Processor, describeTo: narrator.Register);
        history.Tell(narrator, through: oldest.Progress.Input);
        narrator.CatchUp(oldest.Processor);

        Cell start = narrator.Start ?? oldest.Processor.Now, snapshot = oldest.Processor.Now;
        notes.Add($"the directory is pruned: nothing is known before {start.Words}, nor what was quoted before {snapshot.Words}. "
            + "Totals that reach further back are partial, and older orders have no origin.");
    }
}
