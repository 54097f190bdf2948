namespace Ante.Server.Publishing;

/// <summary>The publisher's side of a session: its one private return stream.</summary>
internal sealed class Subscriber(FeedImage image)
{
    private Subscriber? next;

    /// <summary>Null while the slot is free.</summary>
    public IPublication? Publication { get; set; }

    public SessionId Session { get; set; }

    public MemberId Member { get; set; }

    public SessionOptions Options { get; set; }

    /// <summary>Of its logon.</summary>
    public long Nonce { get; set; }

    public FeedSubscription Feed { get; } = new(image);

    /// <summary>The next subscriber of the same member.</summary>
    public ref Subscriber? Next => ref next;

    /// <summary>Null while its private events are sent live.</summary>
    public Resend? Resend { get; set; }

    /// <summary>When its resend last moved on.</summary>
    public long ResentAtNs { get; set; }

    /// <summary>A ping whose answer must wait for the events before it.</summary>
    public (long Token, Timestamp Time)? OwedPong { get; set; }

    public void SendOwedPong()
    {
        if (Resend is null && OwedPong is var (token, time)
            && Publication!.TryOffer(new PongEncoder(stackalloc byte[PongEncoder.EmptyLength]) { Token = token, Time = time }.Encoded))
        {
            OwedPong = null;
        }
    }

    public bool Gets(MemberId audience) => audience == Member || (Wants(SessionOptions.Audit) && audience != Envelope.Everyone);

    public bool Wants(SessionOptions option) => (Options & option) != 0;
}
