namespace Ante.Aeron;

/// <summary>Totals since construction, written only by the receiver's own thread.</summary>
internal sealed record ReceiverCounters
{
    public long DatagramsReceived { get; set; }
    public long MessagesDelivered { get; set; }
    public long BackPressureEvents { get; set; }

    public long MalformedDatagrams { get; set; }
    public long UnexpectedFrames { get; set; }
    public long UnknownStreamFrames { get; set; }
    public long UnknownSessionFrames { get; set; }
    public long EndedImageFrames { get; set; }
    public long DuplicateFrames { get; set; }
    public long OutOfWindowFrames { get; set; }
    public long OrphanFragments { get; set; }
    public long UnfinishedMessages { get; set; }
    public long OversizedMessages { get; set; }

    public long IllegalSetups { get; set; }
    public long RepeatedSetups { get; set; }
    public long ChallengesSent { get; set; }
    public long BadCookies { get; set; }
    public long RefusedAtCapacity { get; set; }
    public long RefusedPerAddress { get; set; }

    public long ImagesOpened { get; set; }
    public long ImagesClosed { get; set; }
    public long ImagesTimedOut { get; set; }
    public long ImagesNotKept { get; set; }
    public long ImagesRejected { get; set; }

    public long StatusMessagesSent { get; set; }
    public long SetupRequestsSent { get; set; }
    public long NaksSent { get; set; }
    public long ErrorsSent { get; set; }
}
