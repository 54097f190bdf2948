using Ante.Market;

namespace Ante.Reports.Reading;

/// <summary>Handles each accepted command and then its events, and the events of timers.</summary>
internal abstract class Follower(Register register) : MessageHandler
{
    protected Register Register => register;

    /// <summary>Each quote or join that a command holds, refused or not, before any of that command's events.</summary>
    public virtual void OnSent(in QuoteEntry entry)
    {
    }

    public virtual void OnRefused(ReadOnlySpan<byte> command)
    {
    }

    /// <summary>A command is done, or the clock is about to move: what holds now is no longer halfway through a change.</summary>
    public virtual void Settle()
    {
    }

    /// <summary>A pruned record has reached the snapshot that holds this market.</summary>
    public virtual void CatchUp(Processor market)
    {
    }

    /// <summary>The record ends, perhaps with something still under way.</summary>
    public virtual void End()
    {
    }
}
