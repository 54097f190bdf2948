namespace Ante.Server.Rings;

/// <summary>One slot of a ring: messages, and after them at most one notice about a session.</summary>
internal sealed class Batch
{
    /// <summary>On the input ring, the time of all its commands. With no command, the batch is only the passing of time.</summary>
    public Timestamp Stamp { get; set; }

    public MessageBlock Messages { get; } = new();

    public SessionNotice Notice { get; set; }
}
