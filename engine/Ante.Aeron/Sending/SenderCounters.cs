namespace Ante.Aeron;

/// <summary>Totals since construction, written only by the sender's own thread.</summary>
internal sealed record SenderCounters
{
    public long DatagramsSent { get; set; }
    public long BytesSent { get; set; }
    public long SetupsSent { get; set; }
    public long HeartbeatsSent { get; set; }
    public long RttEchoesSent { get; set; }

    public long StatusMessagesReceived { get; set; }
    public long SetupRequestsReceived { get; set; }
    public long NaksReceived { get; set; }
    public long NaksHeldOff { get; set; }
    public long DatagramsResent { get; set; }

    public long MalformedDatagrams { get; set; }
    public long UnexpectedFrames { get; set; }
    public long UnknownSessionFrames { get; set; }
    public long InvalidStatusMessages { get; set; }
    public long InvalidNaks { get; set; }
    public long InvalidErrors { get; set; }

    public long OffersRefused { get; set; }
    public long FlowControlStalls { get; set; }
    public long OpensRefused { get; set; }
    public long ConnectTimeouts { get; set; }
    public long Disconnections { get; set; }
    public long Rejections { get; set; }
    public long LingerTimeouts { get; set; }
}
