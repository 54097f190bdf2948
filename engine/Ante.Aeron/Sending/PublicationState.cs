namespace Ante.Aeron;

internal enum PublicationState
{
    /// <summary>The slot is free.</summary>
    Closed,

    Connecting,

    Connected,

    /// <summary>The receiver has gone quiet. Heartbeats go on, and one SM reconnects.</summary>
    Disconnected,

    /// <summary>Nothing answered in time. Final.</summary>
    NeverConnected,

    /// <summary>The receiver sent an ERR. Final.</summary>
    Rejected,

    /// <summary>The receiver said that it was leaving. Final.</summary>
    ReceiverLeft,
}
