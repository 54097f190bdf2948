namespace Ante.Reports.Following;

/// <summary>One trader's quoting in one class over one quarter. Times are nanoseconds, added up over the series.</summary>
internal sealed class QuotingTime(int obligedPercent)
{
    public int ObligedPercent => obligedPercent;

    /// <summary>What was measured lies past the class's grace.</summary>
    public bool IsPastGrace { get; init; }

    public Int128 OpenNs { get; private set; }

    public Int128 QuotedNs { get; private set; }

    /// <summary>How long he quoted fewer of the open series than he was obliged to.</summary>
    public long ShortNs { get; private set; }

    /// <summary>Null if there was no time at which he was obliged to quote.</summary>
    public bool? IsMet => obligedPercent > 0 && IsPastGrace && OpenNs > 0 ? 100 * QuotedNs >= obligedPercent * OpenNs : null;

    public void Add(long ns, int open, int quoted)
    {
        OpenNs += (Int128)ns * open;
        QuotedNs += (Int128)ns * quoted;
        ShortNs += 100L * quoted < (long)obligedPercent * open ? ns : 0;
    }
}
