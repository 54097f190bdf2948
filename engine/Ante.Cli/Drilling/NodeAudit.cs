using Ante.Market.Events;
using Ante.Server.Disks;
using Ante.Server.Journal;
using Ante.Server.Logs;

namespace Ante.Cli.Drilling;

/// <summary>What one node's files hold of the members' commands and events.</summary>
internal sealed class NodeAudit
{
    private readonly MessageBlock block = new();

    /// <param name="seen">What each member saw. Events after its last are left out.</param>
    public NodeAudit(IDisk disk, IReadOnlyDictionary<MemberId, Ledger> seen)
    {
        Stored = seen.ToDictionary(member => member.Key, member => new Ledger(member.Value.FirstEvent));
        try
        {
            Verification.Of(disk);
        }
        catch (StorageException fault)
        {
            Faults.Add(fault.Message);
        }

        ReadJournal(disk);
        ReadEvents(disk, seen);
        if (seen.Any(member => member.Value.Events != Stored[member.Key].Events))
            Faults.Add("its events are not the ones that the members got");
    }

    public Dictionary<MemberId, Ledger> Stored { get; }

    /// <summary>After each block of events, the hash of all so far.</summary>
    public List<ulong> Hashes { get; } = [];

    public List<string> Faults { get; } = [];

    private void ReadJournal(IDisk disk)
    {
        using var reader = new LogReader(Log.Journal(disk), 1);
        for (var stamp = default(Timestamp); reader.TryRead(); stamp = reader.Current.Stamp)
        {
            if (reader.Current.Stamp < stamp)
                Faults.Add($"time runs backward at record {reader.Current.Number}");
            if (reader.Current.Kind != RecordKind.Commands)
                continue;
            foreach (var (sender, command) in reader.ReadInto(block))
                Stored.GetValueOrDefault(sender)?.AddCommand(command);
        }
    }

    private void ReadEvents(IDisk disk, IReadOnlyDictionary<MemberId, Ledger> seen)
    {
        using var reader = new LogReader(Log.Events(disk), 1);
        while (reader.TryRead())
        {
            Hashes.Add(reader.Current.Hash);
            foreach (var (member, message) in reader.ReadInto(block))
            {
                if (seen.TryGetValue(member, out var own) && Schema.HeaderOf(message).Number - own.FirstEvent is >= 0 and var place
                    && place < own.Events.Count)
                {
                    Stored[member].AddEvent(message);
                }
            }
        }
    }
}
