namespace Ante.Server.Replicating;

/// <summary>What a server gives the stage that replicates its inputs.</summary>
/// <param name="Proposed">What the gateway lets in. Each batch has the gateway's term as its record's input.</param>
/// <param name="Committed">What the market is to handle.</param>
internal sealed record ReplicaParts(Recovery Recovery, Ring Proposed, Ring Committed, MarketAgent Market, ExchangeClock Clock);

/// <summary>A cluster's stage in the journal's place. It alone writes the journal, so that every node's has the same records.</summary>
internal interface IReplication : IJournalStage, ILeadership;
