namespace Ante.Server.Threading;

/// <summary>One stage's work. Which thread does it, and how that thread idles, is chosen outside.</summary>
internal interface IAgent
{
    string Name { get; }

    /// <summary>Does a bounded amount of work, and says how much: 0 if there was none.</summary>
    int DoWork();

    /// <summary>Gives up the processor until there may be work. Unless it can be woken, that is for at most so long.</summary>
    void Park(TimeSpan longest);

    /// <summary>Passes a moment without giving up the processor.</summary>
    void Spin() => Thread.SpinWait(1);

    /// <summary>Ends a <see cref="Park"/>, from any thread.</summary>
    void Wake()
    {
    }
}
