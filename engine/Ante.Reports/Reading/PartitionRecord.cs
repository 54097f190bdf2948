using Ante.Client;
using Ante.Market;
using Ante.Market.Events;
using Ante.Server.Disks;
using Ante.Server.Journal;
using Ante.Server.Logs;

namespace Ante.Reports.Reading;

/// <summary>
/// One partition's history in the venue's ids and numbers, read one input ahead so that it can take turns with the others'.
/// </summary>
internal sealed class PartitionRecord : MessageHandler, IHistoryObserver, IDisposable
{
    private readonly Numbering numbering;
    private readonly Narrator narrator;
    private readonly Notes notes;
    private readonly History history;
    private readonly long lastInput;
    private readonly Queue<(InputPlace? Command, MemberId Member, byte[] Message)> ahead = [];
    private StateMachine? oldest;
    private Timestamp? stamp;
    private DateOnly? day;
    private long input;

    public PartitionRecord(IDisk disk, Numbering numbering, Narrator narrator, Notes notes)
    {
        var journal = Log.Journal(disk);
        (this.numbering, this.narrator, this.notes) = (numbering, narrator, notes);
        (lastInput, history) = (new JournalSurvey(journal, journal.FirstRecord).Last.Number, new History(disk));
        try
        {
            oldest = history.IsPruned ? JournalSource.OldestSnapshot(disk, history) : null;
            if (oldest is not null)
                SnapshotNames.Teach(narrator.Register, oldest.Processor, describeTo: this);
            input = history.FirstInput - 1;
            ReadAhead();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The time of the next input, or of a timer that it fired late. Null at the end.</summary>
    public Timestamp? Next =>
        ahead.TryPeek(out var first) && first.Command is null && Narrator.TimeOf(first.Message) is { } due && due < stamp ? due : stamp;

    /// <param name="today">The latest day that any partition has started. Each starts it, and the report hears of that once.</param>
    public void TellNext(ref Day today)
    {
        var now = Next!.Value;
        narrator.OnTime(now);
        if (day is { } own)
            narrator.Register.Now = narrator.Register.Now with { Day = own };
        while (ahead.TryPeek(out var next))
        {
            var (command, member, message) = next;
            if (now < stamp && (command is not null || Narrator.TimeOf(message) > now))
                return;

            ahead.Dequeue();
            if (DayStartedDecoder.TryWrap(message, out var started) && command is null)
            {
                (day, var isNew) = (started.Day.ToDateOnly(), started.Day.Value > today.Value);
                if (!isNew)
                    continue;
                today = started.Day;
            }

            if (command is { } place)
                narrator.OnCommand(place, new Envelope(member, message));
            else
                narrator.OnEvent(new Envelope(member, message));
        }

        if (now == stamp)
            ReadAhead();
    }

    /// <summary>For what a snapshot says of the listings that are pruned.</summary>
    public override void Handle(ReadOnlySpan<byte> message) => narrator.Register.Handle(InVenuesIds(message));

    public void Dispose() => history.Dispose();

    void IHistoryObserver.OnTime(Timestamp stamp) => this.stamp = stamp;

    void IHistoryObserver.OnCommand(InputPlace place, in Envelope command) =>
        ahead.Enqueue((place, InVenuesIds(command.Member), InVenuesIds(command.Message)));

    void IHistoryObserver.OnEvent(in Envelope envelope)
    {
        if (Schema.TypeOf(envelope.Message) != MessageType.Abbos)
            ahead.Enqueue((null, envelope.Member, InVenuesIds(envelope.Message)));
    }

    private void ReadAhead()
    {
        for (stamp = null; stamp is null;)
        {
            if (oldest is not null && input >= oldest.Progress.Input)
                CatchUp(oldest.Processor);
            if (input >= lastInput)
                return;
            if (history.Tell(this, through: ++input))
                continue;

            notes.Add(JournalSource.GoesOn);
            input = lastInput;
        }
    }

    private void CatchUp(Processor market)
    {
        (oldest, narrator.Register.Numbering) = (null, numbering);
        narrator.CatchUp(market);
        notes.Add($"a partition is pruned: what it held before {((Cell)market.Now).Words} is known only in part. "
            + "Totals that reach further back are partial, and older orders have no origin.");
    }

    private MemberId InVenuesIds(MemberId member) =>
        member == ExchangeOperator.Id ? member : new MemberId((ushort)((member.Value * numbering.Count) + numbering.Place));

    private byte[] InVenuesIds(ReadOnlySpan<byte> own)
    {
        var message = own.ToArray();
        numbering.ToVenue(message);
        if (Schema.TypeOf(own).IsPrivateEvent() && Schema.HeaderOf(own) is var header)
            Sbe.Write(message, Sbe.HeaderLength, header with { Member = InVenuesIds(header.Member) });
        else if (MemberAdmittedDecoder.TryWrap(own, out var admitted))
            _ = new MemberAdmittedEncoder(message) { Name = admitted.Name, Member = InVenuesIds(admitted.Member) };
        return message;
    }
}
