namespace Ante.MediaDriver.Latency;

/// <summary>Something that answers from a spinning thread of its own, through the driver's shared memory.</summary>
internal interface IRoundTrip : IDisposable
{
    /// <summary>Sends one message, and spins until its answer has come.</summary>
    void Go();

    void Idle();
}
