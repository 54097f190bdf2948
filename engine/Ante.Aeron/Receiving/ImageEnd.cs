namespace Ante.Aeron;

internal enum ImageEnd
{
    /// <summary>The sender closed the stream, and all of it was delivered.</summary>
    EndOfStream,

    /// <summary>The sender abandoned the stream, with whatever was not yet delivered.</summary>
    Revoked,

    TimedOut,

    NotKept,

    Rejected,

    /// <summary>The receiver was disposed.</summary>
    ReceiverClosed,
}
