namespace Ante.Server.Publishing;

/// <summary>Totals since the start, written only by the publisher's thread.</summary>
internal sealed class PublisherCounters
{
    /// <summary>By <see cref="MessageType"/>.</summary>
    public long[] Events { get; } = new long[(int)Enum.GetValues<MessageType>().Max() + 1];

    /// <summary>Commands and entries of mass quotes, by <see cref="RejectReason"/>.</summary>
    public long[] Rejections { get; } = new long[byte.MaxValue + 1];

    public long MassQuoteEntriesAccepted { get; private set; }

    public long Volume { get; private set; }

    /// <summary>How often a session began to get its events from the event log.</summary>
    public long EventResends { get; set; }

    /// <summary>How often a session fell behind on the feed, and so missed ABBOs.</summary>
    public long FeedConflations { get; set; }

    /// <summary>From the gateway's stamp on a batch of commands until a block of its events has been sent.</summary>
    public LatencyHistogram Latency { get; } = new();

    public void Count(MessageType type, ReadOnlySpan<byte> message)
    {
        Events[(int)type]++;
        if (type is MessageType.Trade or MessageType.Rejected or MessageType.MassQuoteAnswer)
            CountContents(message);
    }

    private void CountContents(ReadOnlySpan<byte> message)
    {
        if (TradeDecoder.TryWrap(message, out var trade))
        {
            Volume += trade.Size;
        }
        else if (RejectedDecoder.TryWrap(message, out var rejected))
        {
            Rejections[(int)rejected.Reason]++;
        }
        else if (MassQuoteAnswerDecoder.TryWrap(message, out var answer))
        {
            MassQuoteEntriesAccepted += answer.Accepted;
            foreach (var refusal in answer.Refusals)
                Rejections[(int)refusal.Reason]++;
        }
    }
}
