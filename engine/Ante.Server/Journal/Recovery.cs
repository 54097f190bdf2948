namespace Ante.Server.Journal;

/// <summary>
/// Brings a data directory's market back, from the newest good snapshot and the journal after it, and leaves the journal and the
/// event log open for writing. When it refuses, no input and no event that was sent has been changed.
/// </summary>
internal sealed class Recovery : IDisposable
{
    private readonly Log journal;
    private readonly ServerOptions options;
    private readonly StoredEvents storedEvents;
    private readonly Replayer replayer;

    private Recovery(IDisk disk, ServerOptions options)
    {
        (journal, this.options) = (Log.Journal(disk), options);
        Machine = new SnapshotFolder(disk).LoadNewest(Warn);
        StartedFrom = Machine.Progress;
        var (survey, allEvents) = ReadLogs(disk);
        var settings = survey.Settings ?? Machine.Settings;

        // Half a set-up has been heard by nobody, so it is as good as none.
        var last = settings.IsSetUp ? survey.Last : default;
        storedEvents = FindEvents(Log.Events(disk), allEvents, survey, settings, last.Number);
        if (settings.IsSetUp)
            CutTornTail(survey);
        else
            journal.DeleteAfter(0);

        (Machine.Skips, Machine.BeforeCommand, LastStamp) = (survey.Skips, options.BeforeCommand, last.Stamp);
        Events = new EventStore(Log.Events(disk), storedEvents, options.SegmentLength);
        Machine.Sink = new RecoveredEvents(Events, storedEvents);
        Journal = new JournalWriter(journal, options, settings.IsSetUp ? survey.End : null, last.Number);
        replayer = new Replayer(journal, Machine);
    }

    public StateMachine Machine { get; }

    public JournalWriter Journal { get; }

    public EventStore Events { get; }

    /// <summary>The snapshot's place, or zeros if there was none.</summary>
    public Progress StartedFrom { get; }

    public Timestamp LastStamp { get; private set; }

    public long CommandsReplayed => replayer.Commands;

    /// <exception cref="StorageException">The directory cannot be started from, for the reason that it gives.</exception>
    public static Recovery Run(IDisk disk, ServerOptions options, IReadOnlyCollection<InputPlace> skips)
    {
        while (true)
        {
            var recovery = new Recovery(disk, options);
            try
            {
                if (recovery.TryReplay(skips))
                {
                    foreach (var unused in skips.Except(recovery.Machine.Skips))
                        recovery.Warn($"input {unused} did not stop the market, so it was not skipped");
                    return recovery;
                }
            }
            catch
            {
                recovery.Dispose();
                throw;
            }

            recovery.Dispose();
        }
    }

    /// <summary>Adds an input of the start's own. It is handled at the next <see cref="Commit"/>.</summary>
    public void Append(RecordKind kind, Timestamp stamp, ReadOnlySpan<byte> payload) =>
        Journal.Append(new Record { Kind = kind, Stamp = LastStamp = stamp }, payload);

    public void Commit()
    {
        Journal.Commit(SyncMode.Disk);
        journal.SyncFrom(Machine.Progress.Input);
        replayer.ReplayThrough(Journal.LastNumber);
        Events.Write();
    }

    public void Dispose()
    {
        replayer.Dispose();
        Journal.Dispose();
        Events.Dispose();
    }

    /// <summary>The two are checked at the same time.</summary>
    private (JournalSurvey Journal, StoredEvents Events) ReadLogs(IDisk disk)
    {
        StoredEvents? events = null;
        var reading = disk.InBackground(() => events = StoredEvents.Find(Log.Events(disk), StartedFrom.Blocks, long.MaxValue));
        var survey = new JournalSurvey(journal, StartedFrom.Input);
        reading.GetAwaiter().GetResult();
        return (survey, events!);
    }

    private StoredEvents FindEvents(Log events, StoredEvents all, JournalSurvey survey, RunSettings settings, long lastInput)
    {
        var found = all.Last.Input <= lastInput ? all : StoredEvents.Find(events, StartedFrom.Blocks, lastInput);
        if (found.Last.Number < StartedFrom.Blocks)
            throw events.Damage(found.End ?? new LogPosition(events.Segments().LastOrDefault(1), 0));

        // Events are made only of committed inputs, so here an input that looks torn had been whole.
        if (!found.GoesOn)
            return found;

        var damage = journal.Damage(survey.End ?? new LogPosition(1, 0));
        if (!settings.IsSetUp)
            throw damage;

        // A node's cluster gives it those inputs again.
        if (options.Cluster.IsOn)
            return found;
        if (!options.AcceptsLoss && (settings.Sync, options.Sync) != (SyncMode.None, SyncMode.None))
            throw new StorageException($"{damage.Message} Or give up the answered inputs after record {lastInput} with --accept-loss.");
        Warn($"the inputs after record {lastInput} were answered but are lost");
        return found;
    }

    /// <summary>What a killed server wrote is made lasting too, since members are about to be told of it.</summary>
    private void CutTornTail(JournalSurvey survey)
    {
        if (survey.Tail.Length > 0)
            Warn($"{journal.Describe(survey.End!.Value)}: cut a torn tail of {survey.Tail.Length:N0} bytes");
        survey.CutTail(journal);
        journal.SyncFrom(StartedFrom.Input);
    }

    /// <returns>False if a command was set aside, after which the market must be recovered afresh.</returns>
    private bool TryReplay(IReadOnlyCollection<InputPlace> skips)
    {
        try
        {
            replayer.ReplayThrough(Journal.LastNumber);
            return Machine.Progress.Blocks >= storedEvents.Last.Number
                ? true
                : throw Replayer.Mismatch(Events.Log.Describe(storedEvents.End!.Value));
        }
        catch (FatalInputException fatal)
        {
            SetAside(fatal, isAsked: skips.Contains(fatal.Place));
            return false;
        }
        catch (StorageException)
        {
            // Events that were made before the fault showed cannot be trusted.
            CutEvents(storedEvents);
            throw;
        }
    }

    private void SetAside(FatalInputException fatal, bool isAsked)
    {
        var (record, command) = fatal.Place;
        var lastStored = storedEvents.Last.Input;
        if (lastStored > record || (lastStored == record && storedEvents.AnswersOfLastInput > fatal.AnswersBefore))
        {
            throw new StorageException(
                $"{fatal.Message} It was answered, so it cannot be skipped. Run the version of Ante that answered it.");
        }

        if (command == 0)
            throw new StorageException($"{fatal.Message} A timer cannot be skipped: this needs a mended version of Ante.");
        if (!isAsked)
        {
            throw new StorageException(
                $"{fatal.Message} It was never answered. To reject it on the record, start with --skip {fatal.Place}");
        }

        // The record's events are made again, now with the command's rejection among them.
        Events.Write();
        CutEvents(StoredEvents.Find(Events.Log, StartedFrom.Blocks, record - 1));
        Journal.Append(new Record { Kind = RecordKind.Skip, Stamp = LastStamp, Input = record }, BitConverter.GetBytes(command));
        Journal.Commit(SyncMode.Disk);
        Warn($"skipped input {fatal.Place}");
    }

    private void Warn(string words) => options.Report(new LogEntry(LogEvent.RecoveryWarning, words));

    private void CutEvents(StoredEvents kept) => new EventStore(Events.Log, kept, options.SegmentLength).Dispose();
}
