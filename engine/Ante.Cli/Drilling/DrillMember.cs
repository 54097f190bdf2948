using Ante.Client;
using Ante.Load.Measuring;

namespace Ante.Cli.Drilling;

/// <summary>An ordinary client that keeps a ledger, and times each command from when it was due to its answer.</summary>
internal class DrillMember : MessageHandler
{
    private readonly Queue<long> dueNs = [];
    private readonly Action<long, int> onAnswer;

    /// <param name="onAnswer">Takes when the command was due, and how many quotes it had accepted.</param>
    public DrillMember(ClientOptions options, Action<long, int> onAnswer) =>
        (this.onAnswer, Client) = (onAnswer, new AnteClient(options, this));

    public AnteClient Client { get; }

    public Ledger Ledger { get; private set; } = null!;

    public bool IsSettled => Ledger.LastAnswered >= Client.LastCommandNumber;

    public bool TrySend(Span<byte> command, long due)
    {
        if (!Client.TrySend(command))
            return false;

        Ledger.AddCommand(command);
        dueNs.Enqueue(due);
        return true;
    }

    public override void Handle(ReadOnlySpan<byte> message)
    {
        var type = Schema.TypeOf(message);
        if (LoggedOnDecoder.TryWrap(message, out var logon))
            Ledger ??= new Ledger(logon.NextEventNumber);
        if (type.IsPrivateEvent())
            Ledger.AddEvent(message);
        if (type.IsAnswer() && dueNs.TryDequeue(out var due))
            onAnswer(due, MassQuoteAnswerDecoder.TryWrap(message, out var answer) ? answer.Accepted : 0);
        base.Handle(message);
    }

    /// <summary>For a command that follows from an event, and so was due at once.</summary>
    protected bool TrySendNow(Span<byte> command) => TrySend(command, RunContext.NowNs);
}
