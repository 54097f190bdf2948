namespace Ante.Aeron;

internal enum FrameType : ushort
{
    Pad = 0,
    Data = 1,
    Nak = 2,
    Status = 3,
    Error = 4,
    Setup = 5,
    Rtt = 6,
    ResponseSetup = 11,
}
