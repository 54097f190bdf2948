using Ante.Load.Measuring;
using HdrHistogram;

namespace Ante.Load.Quoting;

/// <summary>What happened in one trial, as the members and the subscriber saw it.</summary>
internal sealed class QuoteTally(int classes)
{
    /// <summary>From when each message was due to its answer.</summary>
    public LongHistogram Latency { get; } = Percentiles.NewHistogram();

    public long[] SentByClass { get; } = new long[classes];

    public long[] RefusedByClass { get; } = new long[classes];

    public long[] VolumeByClass { get; } = new long[classes];

    public long Sent { get; set; }

    public long Accepted { get; set; }

    public long Refused { get; set; }

    public long Unanswered => Sent - Accepted - Refused;

    public long LastAnswerNs { get; set; }

    public long Abbos { get; set; }

    public long Takes { get; set; }

    /// <summary>How often the subscriber fell behind, and got the latest ABBOs instead of each one.</summary>
    public long FeedGaps { get; set; }
}
