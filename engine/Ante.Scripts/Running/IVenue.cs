namespace Ante.Scripts.Running;

/// <summary>Where a script runs: a market of its own on a simulated clock, or a live server. Events go to its transcriber.</summary>
internal interface IVenue
{
    Timestamp Now { get; }

    /// <summary>Its clock runs by itself, and others trade there too.</summary>
    bool IsLive => false;

    /// <summary>Returns once every event that the command caused has been delivered.</summary>
    /// <returns>Why it could not be sent, or null.</returns>
    string? Send(string sender, Span<byte> command);

    void WaitUntil(Timestamp time);

    /// <summary>Sends the operator's command that starts a day, at that day's opening time if the clock can be moved.</summary>
    string? StartDay(Timestamp opening, Span<byte> command);
}
