using Ante.Load.Measuring;
using Ante.Load.Workloads;

namespace Ante.Load.Quoting;

/// <summary>A participant who streams quotes, and times each message from when it was due to its answer.</summary>
internal sealed class Streamer : MessageHandler
{
    // More quotes than a client's buffer holds unanswered.
    private const int MostUnanswered = 1 << 18;

    private readonly QuoteLoad load;
    private readonly int quotesPerMessage;

    // A slot for each unanswered message, by its command number, since partitions answer in no common order. A free one is due at 0.
    private readonly long[] dueNs;
    private readonly ClassId[] classes = new ClassId[MostUnanswered];
    private int unanswered;

    public Streamer(QuoteLoad load, TestVenue venue, MemberName name, int quotesPerMessage)
    {
        (this.load, this.quotesPerMessage, dueNs) = (load, quotesPerMessage, new long[MostUnanswered / quotesPerMessage]);
        Client = venue.Connect(name, this);
    }

    public AnteClient Client { get; }

    public bool AwaitsAnswers => unanswered > 0;

    public bool TrySend(Span<byte> message, ReadOnlySpan<PlannedQuote> quotes, long due)
    {
        var slot = SlotOf(Client.LastCommandNumber + 1);
        if (dueNs[slot] != 0 || !Client.TrySend(message))
            return false;

        (dueNs[slot], unanswered) = (due, unanswered + 1);
        load.Tally.Sent += quotes.Length;
        var (place, byClass) = (slot * quotesPerMessage, load.Tally.SentByClass);
        foreach (ref readonly var quote in quotes)
            byClass[(classes[place++] = quote.Class).Value]++;
        return true;
    }

    protected override void OnAccepted(AcceptedDecoder message) => Answered(SlotOf(message.CommandNumber), accepted: 1);

    protected override void OnRejected(RejectedDecoder message)
    {
        var slot = SlotOf(message.CommandNumber);
        for (var place = 0; place < quotesPerMessage; place++)
            CountRefusal(slot, place);
        Answered(slot, accepted: 0);
    }

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message)
    {
        var slot = SlotOf(message.CommandNumber);
        foreach (var refusal in message.Refusals)
            CountRefusal(slot, refusal.Index);
        Answered(slot, message.Accepted);
    }

    private int SlotOf(long commandNumber) => (int)(commandNumber % dueNs.Length);

    private void CountRefusal(int slot, int place) => load.Tally.RefusedByClass[classes[(slot * quotesPerMessage) + place].Value]++;

    private void Answered(int slot, int accepted)
    {
        var tally = load.Tally;
        tally.Latency.RecordValue((tally.LastAnswerNs = RunContext.NowNs) - dueNs[slot]);
        (tally.Accepted, tally.Refused) = (tally.Accepted + accepted, tally.Refused + quotesPerMessage - accepted);
        (dueNs[slot], unanswered) = (0, unanswered - 1);
    }
}
