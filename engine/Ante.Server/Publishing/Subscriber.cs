namespace Ante.Server.Publishing;

/// <summary>The publisher's side of a session: its one private return stream.</summary>
internal sealed class Subscriber(FeedImage image)
{
    private Subscriber? next;

    /// <summary>Null while the slot is free.</summary>
    public Publication? Publication { get; set; }

    public SessionId Session { get; set; }

    public MemberId Member { get; set; }

    public SessionOptions Options { get; set; }

    public FeedSubscription Feed { get; } = new(image);

    /// <summary>The next subscriber of the same member.</summary>
    public ref Subscriber? Next => ref next;

    public bool Wants(SessionOptions option) => (Options & option) != 0;
}
