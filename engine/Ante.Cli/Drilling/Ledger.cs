using System.IO.Hashing;

namespace Ante.Cli.Drilling;

/// <summary>Hashes of one member's commands, answers and other events: as it saw them, or as a node has them.</summary>
/// <param name="firstEvent">Those before it are not the drill's.</param>
internal sealed class Ledger(long firstEvent)
{
    private readonly List<ulong> commands = [];
    private readonly List<ulong> answers = [];
    private readonly HashSet<long> doubled = [];

    public long FirstEvent => firstEvent;

    /// <summary>The highest number that has an answer.</summary>
    public long LastAnswered => answers.Count;

    public IReadOnlySet<long> Doubled => doubled;

    public (long Count, ulong Hash) Events { get; private set; }

    public void AddCommand(ReadOnlySpan<byte> command) => Add(commands, Schema.CommandNumberOf(command) ?? 0, command);

    public void AddEvent(ReadOnlySpan<byte> message)
    {
        Events = (Events.Count + 1, XxHash3.HashToUInt64(message, (long)Events.Hash));
        if (Schema.TypeOf(message).IsAnswer())
            Add(answers, Schema.AnsweredBy(message), message);
    }

    /// <summary>The commands that were answered here, and that the other lacks, or has with other bytes or another answer.</summary>
    public IEnumerable<long> MissingFrom(Ledger stored) =>
        from place in Enumerable.Range(0, answers.Count)
        where answers[place] == 0 || answers[place] != stored.answers.ElementAtOrDefault(place)
            || commands.ElementAtOrDefault(place) != stored.commands.ElementAtOrDefault(place)
        select place + 1L;

    /// <summary>A hash is never 0, which stands for none.</summary>
    private void Add(List<ulong> hashes, long number, ReadOnlySpan<byte> message)
    {
        if (number <= 0)
            return;

        while (hashes.Count < number)
            hashes.Add(0);
        if (hashes[(int)number - 1] != 0)
            doubled.Add(number);
        else
            hashes[(int)number - 1] = XxHash3.HashToUInt64(message) | 1;
    }
}
