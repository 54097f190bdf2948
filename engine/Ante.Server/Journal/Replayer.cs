using Ante.Market.Snapshots;

namespace Ante.Server.Journal;

/// <summary>An input threw when it was replayed.</summary>
internal sealed class FatalInputException(string message, InputPlace place, int answersBefore) : StorageException(message)
{
    public InputPlace Place => place;

    /// <summary>How many of the commands before it in its record get an answer.</summary>
    public int AnswersBefore => answersBefore;
}

/// <summary>Feeds the journal to a state machine, from where that has come to, and holds it to the hashes in the journal.</summary>
internal sealed class Replayer(Log journal, StateMachine machine) : IDisposable
{
    // A checkpoint is about an input that is at most a ring behind it.
    private readonly Progress[] recent = new Progress[2 * ServerOptions.MaxRingSize];
    private readonly MessageBlock block = new();
    private readonly LogReader reader = new(journal, journal.SegmentOf(Math.Max(machine.Progress.Input, 1)) ?? 1);

    public StateMachine Machine => machine;

    public long Commands { get; private set; }

    public static StorageException Mismatch(string where) => new(
        $"{where}: replaying the journal gives other events than were sent. Run the version of Ante that wrote it and stop it cleanly; "
        + "any version can then start from that stop's snapshot.");

    /// <summary>Up to a record that is known to have been written.</summary>
    public void ReplayThrough(long record)
    {
        while (machine.Progress.Input < record)
        {
            if (!reader.TryRead() || reader.Current.Number > machine.Progress.Input + 1)
                throw journal.Damage(reader.End);
            if (reader.Current.Number <= machine.Progress.Input)
                continue;

            Apply(reader.Current);
            recent[reader.Current.Number % recent.Length] = machine.Progress;
        }
    }

    public void Dispose() => reader.Dispose();

    private void Apply(in Record record)
    {
        if (record.Kind == RecordKind.Commands)
            ApplyCommands(record);
        else if (record.Kind == RecordKind.Settings)
            ApplySettings(record);
        else
            machine.PassOver(record.Number);

        var earlier = recent[(ulong)record.Input % (uint)recent.Length];
        if (record.Kind == RecordKind.Checkpoint && earlier.Input == record.Input && earlier.Hash != record.Hash)
            throw Mismatch(journal.Describe(reader.Position));
    }

    private void ApplySettings(in Record record)
    {
        try
        {
            machine.Apply(record.Number, RunSettings.Read(reader.Payload));
        }
        catch (SnapshotException problem)
        {
            throw new StorageException($"{journal.Describe(reader.Position)}: the market does not fit these settings: {problem.Message}");
        }
    }

    private void ApplyCommands(in Record record)
    {
        if (machine.Settings.RulesVersion is < Edition.Oldest or > Edition.Latest)
        {
            throw new StorageException(
                $"{journal.Describe(reader.Position)}: the inputs from here were handled by version {machine.Settings.RulesVersion} of the "
                + $"rules, and this is version {Edition.Latest}. Run the Ante that wrote them and stop it cleanly; this one can "
                + "then start from that stop's snapshot.");
        }

        try
        {
            machine.Apply(record.Number, record.Stamp, reader.ReadInto(block));
            Commands += machine.Place.Command;
        }
        catch (Exception failure) when (failure is not (IOException or OutOfMemoryException))
        {
            throw Name(failure);
        }
    }

    private FatalInputException Name(Exception failure)
    {
        var (place, what, count, answers) = (machine.Place, "a timer", 0, 0);
        foreach (var command in block)
        {
            var (type, sender) = (Schema.TypeOf(command.Message), command.Member.Value);
            if (++count < place.Command)
                answers += type.IsCommand() ? 1 : 0;
            else if (count == place.Command && sender < machine.Processor.Members.Length)
                what = $"{type} {Schema.CommandNumberOf(command.Message)} from {machine.Processor.Members[sender].Name}";
        }

        return new FatalInputException(
            $"{journal.Describe(reader.Position)}: input {place} ({what}) stops the market: {failure.Message}", place, answers);
    }
}
