namespace Ante.Market.Events;

/// <summary>Where events go. One command may fill any number of blocks, so <see cref="Claim"/> may have to wait for room.</summary>
internal interface IEventOutput
{
    /// <summary>An empty block to write in.</summary>
    MessageBlock Claim();

    /// <summary>Hands on the block that was claimed last.</summary>
    void Publish();
}
