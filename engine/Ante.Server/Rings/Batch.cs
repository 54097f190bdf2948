namespace Ante.Server.Rings;

/// <summary>One slot of a ring: messages, and after them at most one notice about a session.</summary>
internal sealed class Batch
{
    /// <summary>The time of its commands and its notice. An input with neither is only the passing of time.</summary>
    public Timestamp Stamp { get; set; }

    public MessageBlock Messages { get; } = new();

    public SessionNotice Notice { get; set; }
}
