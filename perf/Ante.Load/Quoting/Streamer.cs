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
    private readonly Queue<long> dueNs;
    private readonly ClassId[] classes = new ClassId[MostUnanswered];
    private long sent;
    private long answered;

    public Streamer(QuoteLoad load, TestVenue venue, MemberName name, int quotesPerMessage)
    {
        (this.load, this.quotesPerMessage, dueNs) = (load, quotesPerMessage, new Queue<long>(MostUnanswered / quotesPerMessage));
        Client = venue.Connect(name, this);
    }

    public AnteClient Client { get; }

    public bool AwaitsAnswers => sent > answered;

    public bool TrySend(Span<byte> message, ReadOnlySpan<PlannedQuote> quotes, long due)
    {
        if (!Client.TrySend(message))
            return false;

        dueNs.Enqueue(due);
        load.Tally.Sent += quotes.Length;
        var (place, byClass) = (sent, load.Tally.SentByClass);
        foreach (ref readonly var quote in quotes)
            byClass[(classes[place++ & (MostUnanswered - 1)] = quote.Class).Value]++;
        sent = place;
        return true;
    }

    protected override void OnAccepted(AcceptedDecoder message) => Answered(accepted: 1);

    protected override void OnRejected(RejectedDecoder message)
    {
        for (var place = 0; place < quotesPerMessage; place++)
            CountRefusal(place);
        Answered(accepted: 0);
    }

    protected override void OnMassQuoteAnswer(MassQuoteAnswerDecoder message)
    {
        foreach (var refusal in message.Refusals)
            CountRefusal(refusal.Index);
        Answered(message.Accepted);
    }

    private void CountRefusal(int place) => load.Tally.RefusedByClass[classes[(answered + place) & (MostUnanswered - 1)].Value]++;

    private void Answered(int accepted)
    {
        var tally = load.Tally;
        tally.Latency.RecordValue((tally.LastAnswerNs = RunContext.NowNs) - dueNs.Dequeue());
        (tally.Accepted, tally.Refused) = (tally.Accepted + accepted, tally.Refused + quotesPerMessage - accepted);
        answered += quotesPerMessage;
    }
}
