namespace Ante.Server.Journal;

/// <summary>What a directory that passed <see cref="Of"/> holds.</summary>
/// <param name="ReplayedFrom">The snapshot's record, or 0 if the replay began with the first input.</param>
internal sealed record Verification(
    long Records, long EventBlocks, int Snapshots, long ReplayedFrom, long Commands, long TornBytes,
    string StateHash)
{
    /// <summary>
    /// Checks every checksum, replays all that today's rules can, and compares the result with each snapshot, checkpoint and stored
    /// event on the way. It changes nothing, and a server may be running.
    /// </summary>
    /// <exception cref="StorageException">The first fault found.</exception>
    public static Verification Of(IDisk disk)
    {
        var (journal, events, folder) = (Log.Journal(disk), Log.Events(disk), new SnapshotFolder(disk));
        var snapshots = folder.All().Order().Select(input => folder.Check(input) ?? throw Fault(disk, input, "is damaged")).ToList();
        var lastEvents = CheckEvents(events, snapshots.LastOrDefault()?.Progress.Blocks ?? 0);

        var firstRecord = journal.FirstRecord;
        var survey = new JournalSurvey(journal, firstRecord);
        var needed =
            Math.Max(snapshots.LastOrDefault()?.Progress.Input ?? 0, survey.Settings?.Sync == SyncMode.None ? 0 : lastEvents.Input);
        if (survey.Last.Number < needed)
            throw journal.Damage(survey.End!.Value);

        var start =
            snapshots.LastOrDefault(each => each.Settings.RulesVersion != Edition.Latest && each.Progress.Input >= firstRecord)
            ?? (firstRecord == 1 ? null : snapshots.Find(each => each.Progress.Input >= firstRecord));
        var machine = start is null ? new StateMachine(RunSettings.None) : Load(disk, start);
        (machine.Skips, machine.Sink) = (survey.Skips, new Comparer(events, lastEvents));

        using var replayer = new Replayer(journal, machine);
        foreach (var snapshot in snapshots.Where(each => each.Progress.Input > machine.Progress.Input))
        {
            replayer.ReplayThrough(snapshot.Progress.Input);
            var saved = Load(disk, snapshot);
            if (machine.Progress != saved.Progress || SnapshotFile.HashOf(machine) != SnapshotFile.HashOf(saved))
                throw Fault(disk, snapshot.Progress.Input, "differs from what the journal gives");
        }

        replayer.ReplayThrough(survey.Last.Number);
        var hash = $"{SnapshotFile.HashOf(machine):x16}";
        return new(
            survey.Last.Number,
            lastEvents.Number,
            snapshots.Count,
            start?.Progress.Input ?? 0,
            replayer.Commands,
            survey.Tail.Length,
            hash);
    }

    private static StateMachine Load(IDisk disk, SnapshotFile.Summary snapshot) =>
        new SnapshotFolder(disk).Load(snapshot.Progress.Input)
        ?? throw Fault(disk, snapshot.Progress.Input, "was pruned while it was being checked");

    private static StorageException Fault(IDisk disk, long snapshot, string fault) =>
        new($"{disk.PathOf(SnapshotFolder.NameOf(snapshot))}: the snapshot {fault}");

    /// <returns>The last block. Any beyond the newest snapshot's may be missing, since a start makes those again.</returns>
    private static Record CheckEvents(Log events, long blocksNeeded)
    {
        using var reader = new LogReader(events, events.Segments().FirstOrDefault(1));
        while (reader.TryRead())
            continue;
        if (reader.Current.Number < blocksNeeded)
            throw events.Damage(reader.End);

        // What looks like a hole may be a running server that has written on meanwhile.
        return LogTail.After(events, reader.End, reader.Current.Number).HasLaterGroup && !reader.TryRead()
            ? throw new StorageException(
                $"{events.Describe(reader.End)}: the events cannot be read past here. A start from the newest snapshot makes them again.")
            : reader.Current;
    }

    private sealed class Comparer(Log events, Record last) : IBlockSink
    {
        private readonly MessageBlock block = new();

        public MessageBlock Claim() => block;

        public void Publish(in Record record)
        {
            if (record.Number == last.Number && record.Hash != last.Hash)
                throw Replayer.Mismatch(events.Disk.PathOf(events.Folder));
        }
    }
}
