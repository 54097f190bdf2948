using System.Buffers;
using Ante.Market;
using Ante.Market.Events;
using Ante.Server.Journal;

namespace Ante.Reports.Reading;

/// <summary>
/// Passes history on to followers. A command's answer comes last, so its events are held until then: followers hear of a command
/// before what it caused, and only if it was accepted.
/// </summary>
internal sealed class Narrator : IHistoryObserver
{
    private readonly List<Follower> followers = [];
    private readonly ArrayBufferWriter<byte> command = new();
    private readonly ArrayBufferWriter<byte> events = new();
    private readonly List<int> eventLengths = [];
    private readonly byte[] unmarked = new byte[Schema.MaxMessageLength];
    private readonly QuoteEntries entries;
    private Timestamp stamp;
    private bool awaitsAnswer;

    public Narrator() => entries = new QuoteEntries(Register);

    public Register Register { get; } = new();

    /// <summary>The first input's time, once there has been one.</summary>
    public Timestamp? Start { get; private set; }

    /// <summary>The present command as it was sent, if it had marks. Followers are told it without them.</summary>
    public byte[]? Marked { get; private set; }

    public T Add<T>(T follower)
        where T : Follower
    {
        followers.Add(follower);
        return follower;
    }

    public void OnTime(Timestamp stamp)
    {
        if (Start is null)
            Register.StartAt(stamp);
        EndInput();
        (this.stamp, Start) = (stamp, Start ?? stamp);
    }

    public void OnCommand(InputPlace place, in Envelope command)
    {
        EndStep();
        var message = Schema.Unmarked(command.Message, unmarked);
        var type = Schema.TypeOf(message);
        Marked = type == Schema.TypeOf(command.Message) ? null : command.Message.ToArray();

        // A new day first ends the last one, at the time that the clock had reached.
        if (type != MessageType.StartDay)
            MoveTo(stamp);

        (Register.Command, Register.Sender, awaitsAnswer) = (type, Register[command.Member], !type.IsServerInput());
        this.command.Write(message);
    }

    public void OnEvent(in Envelope envelope)
    {
        var type = Schema.TypeOf(envelope.Message);
        if (type == MessageType.Abbos)
            return;

        if (!awaitsAnswer)
        {
            TellEvent(envelope.Message);
        }
        else if (type.IsAnswer())
        {
            TellStep(envelope.Message);
        }
        else
        {
            entries.NoteSkip(envelope.Message);
            events.Write(envelope.Message);
            eventLengths.Add(envelope.Message.Length);
        }
    }

    public void CatchUp(Processor market)
    {
        EndInput();
        MoveTo(market.Now);
        followers.ForEach(follower => follower.CatchUp(market));
        Settle();
    }

    public void End()
    {
        EndInput();
        followers.ForEach(follower => follower.End());
    }

    public static Timestamp? TimeOf(ReadOnlySpan<byte> message) => Schema.TypeOf(message) switch
    {
        var type when type.IsPrivateEvent() => Schema.HeaderOf(message).Time,
        MessageType.Trade => TradeDecoder.Wrap(message).Time,
        MessageType.StateChanged => StateChangedDecoder.Wrap(message).Time,
        MessageType.DayStarted => DayStartedDecoder.Wrap(message).Time,
        _ => null,
    };

    private void TellStep(ReadOnlySpan<byte> answer)
    {
        foreach (ref readonly var entry in entries.Of(command.WrittenSpan, answer))
        {
            foreach (var follower in followers)
                follower.OnSent(entry);
        }

        if (Schema.TypeOf(answer) != MessageType.Rejected)
        {
            Tell(command.WrittenSpan);
        }
        else
        {
            foreach (var follower in followers)
                follower.OnRefused(command.WrittenSpan);
        }

        var rest = events.WrittenSpan;
        foreach (var length in eventLengths)
        {
            TellEvent(rest[..length]);
            rest = rest[length..];
        }

        EndStep();
    }

    private void TellEvent(ReadOnlySpan<byte> message)
    {
        if (TimeOf(message) is { } time)
            MoveTo(time);
        Tell(message);
    }

    private void Tell(ReadOnlySpan<byte> message)
    {
        Register.Handle(message);
        foreach (var follower in followers)
            follower.Handle(message);
    }

    private void MoveTo(Timestamp time)
    {
        if (time <= Register.Now.Time)
            return;

        Settle();
        Register.Now = Register.Now with { Time = time };
    }

    private void Settle()
    {
        foreach (var follower in followers)
            follower.Settle();
    }

    /// <summary>A command that has no answer yet, at the end of a running server's files, is dropped.</summary>
    private void EndStep()
    {
        Settle();
        (Register.Command, Register.Sender, awaitsAnswer) = (null, null, false);
        command.ResetWrittenCount();
        events.ResetWrittenCount();
        eventLengths.Clear();
    }

    private void EndInput()
    {
        EndStep();
        MoveTo(stamp);
    }
}
