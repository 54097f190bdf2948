namespace Ante.Server.Journal;

/// <summary>Is told what happened, in order: each command is followed by the events that it caused.</summary>
internal interface IHistoryObserver
{
    /// <summary>The time of what follows. Events that come before the next command are timers'.</summary>
    void OnTime(Timestamp stamp);

    void OnCommand(InputPlace place, in Envelope command);

    void OnEvent(in Envelope envelope);
}

/// <summary>Reads the journal beside the stored events. Nothing is replayed, so no version of the rules can change what it tells.</summary>
internal sealed class History : IDisposable
{
    private readonly LogReader inputs;
    private readonly LogReader events;
    private readonly Log eventLog;
    private readonly MessageBlock commands = new();
    private readonly MessageBlock block = new();
    private readonly long eventsNeeded;
    private bool hasEvents;
    private bool hasInputs;

    public History(IDisk disk)
    {
        var journal = Log.Journal(disk);
        eventLog = Log.Events(disk);
        var snapshots = new SnapshotFolder(disk);
        eventsNeeded = snapshots.All().Select(snapshots.Check).FirstOrDefault(whole => whole is not null)?.Progress.Blocks ?? 0;
        Survey = new JournalSurvey(journal, journal.FirstRecord);
        (inputs, events) = (new LogReader(journal, Survey.FirstSegment), new LogReader(eventLog, eventLog.Segments().FirstOrDefault(1)));
        hasEvents = events.TryRead();
        hasInputs = inputs.TryRead();
        IsPruned = inputs.Current.Number > 1 || events.Current.Number > 1;

        // The oldest input of a pruned event log may have lost some of its events.
        FirstInput = Math.Max(inputs.Current.Number, events.Current.Number > 1 ? events.Current.Input + 1 : 0);
    }

    /// <summary>Its start is gone, and with it the listings that later events refer to.</summary>
    public bool IsPruned { get; }

    /// <summary>The number of the first input that can be told.</summary>
    public long FirstInput { get; }

    private JournalSurvey Survey { get; }

    /// <param name="through">The last input to tell. Another call goes on from there.</param>
    /// <returns>False if it ended at inputs whose events are not stored: a running server's newest, or those that a start makes
    /// again.</returns>
    public bool Tell(IHistoryObserver observer, long through = long.MaxValue)
    {
        for (; hasInputs && inputs.Current.Number <= through; hasInputs = inputs.Current.Number < Survey.Last.Number && inputs.TryRead())
        {
            while (hasEvents && events.Current.Input < inputs.Current.Number)
                hasEvents = events.TryRead();
            if (inputs.Current.Kind == RecordKind.Commands && inputs.Current.Number >= FirstInput && !TellInput(observer))
                return eventsNeeded <= events.Current.Number ? false : throw eventLog.Damage(events.End);
        }

        return true;
    }

    public void Dispose()
    {
        inputs.Dispose();
        events.Dispose();
    }

    private bool TellInput(IHistoryObserver observer)
    {
        var (place, isAnswered) = (new InputPlace(inputs.Current.Number, 0), true);
        var left = inputs.ReadInto(commands).GetEnumerator();
        observer.OnTime(inputs.Current.Stamp);
        for (; hasEvents && events.Current.Input == place.Record; hasEvents = events.TryRead())
        {
            foreach (var envelope in events.ReadInto(block))
            {
                if (events.Current.Kind == RecordKind.Events && isAnswered && left.MoveNext())
                    observer.OnCommand(place = place with { Command = place.Command + 1 }, left.Current);
                observer.OnEvent(envelope);
                isAnswered = events.Current.Kind == RecordKind.TimerEvents || Schema.TypeOf(envelope.Message).IsAnswer();
            }
        }

        if (!left.MoveNext())
            return true;
        if (Schema.TypeOf(left.Current.Message).IsServerInput())
            observer.OnCommand(place with { Command = place.Command + 1 }, left.Current);
        return Schema.TypeOf(left.Current.Message).IsServerInput();
    }
}
