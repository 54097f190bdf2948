namespace Ante.Server.Journal;

/// <summary>The stage that makes inputs lasting before the market sees them.</summary>
internal interface IJournalStage : IAgent
{
    /// <summary>Its place on the gateway's ring.</summary>
    RingReader Reader { get; }

    long LastRecord { get; }

    /// <summary>Groups of inputs, each committed together.</summary>
    long Commits { get; }

    /// <summary>Of the commands in them.</summary>
    long Bytes { get; }
}
