namespace Ante.Server.Rings;

/// <summary>One slot of a ring: messages, and after them at most one notice about a session.</summary>
internal sealed class Batch
{
    /// <summary>Its stamp, and its place in the journal or in the event log.</summary>
    public Record Record;

    public MessageBlock Messages { get; } = new();

    /// <summary>One of its commands is the operator's request for a snapshot.</summary>
    public bool AsksForSnapshot { get; set; }

    /// <summary>In a cluster, the term in which the gateway let it in.</summary>
    public long Term { get; set; }

    public SessionNotice Notice { get; set; }

    /// <summary>In place of messages: those of a cluster's new leader.</summary>
    public RunSettings? Settings { get; set; }
}
